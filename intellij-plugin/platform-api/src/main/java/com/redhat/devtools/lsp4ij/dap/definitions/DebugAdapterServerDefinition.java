package com.redhat.devtools.lsp4ij.dap.definitions;

public abstract class DebugAdapterServerDefinition {}
