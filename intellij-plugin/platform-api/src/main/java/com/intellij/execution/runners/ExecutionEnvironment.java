package com.intellij.execution.runners;

public final class ExecutionEnvironment {}
