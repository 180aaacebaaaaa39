package com.redhat.devtools.lsp4ij.dap.descriptors;

import com.intellij.execution.ExecutionException;
import com.intellij.execution.process.ProcessHandler;
import java.util.Map;

public abstract class DebugAdapterDescriptor {
  public abstract ProcessHandler startServer() throws ExecutionException;

  public abstract Map<String, Object> getDapParameters();
}
