package com.intellij.execution;

import com.intellij.execution.process.ProcessHandler;
import com.intellij.openapi.project.Project;
import com.intellij.openapi.util.Computable;

public final class RunContentExecutor {
  public RunContentExecutor(Project project, ProcessHandler process) {}

  public RunContentExecutor withTitle(String title) {
    return null;
  }

  public RunContentExecutor withRerun(Runnable rerun) {
    return null;
  }

  public RunContentExecutor withStop(Runnable stop, Computable<Boolean> stopEnabled) {
    return null;
  }

  public void run() {}
}
