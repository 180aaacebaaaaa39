package com.intellij.execution.process;

public final class ProcessTerminatedListener {
  private ProcessTerminatedListener() {}

  public static void attach(ProcessHandler handler) {}
}
