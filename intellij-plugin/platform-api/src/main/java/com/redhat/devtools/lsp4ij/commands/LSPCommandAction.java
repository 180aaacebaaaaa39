package com.redhat.devtools.lsp4ij.commands;

import com.intellij.openapi.actionSystem.ActionUpdateThread;
import com.intellij.openapi.actionSystem.AnActionEvent;

public abstract class LSPCommandAction {
  protected ActionUpdateThread getCommandPerformedThread() {
    return null;
  }

  protected abstract void commandPerformed(LSPCommand command, AnActionEvent event);
}
