package com.redhat.devtools.lsp4ij.dap.descriptors;

import com.intellij.execution.configurations.RunConfiguration;
import com.intellij.execution.configurations.RunConfigurationOptions;
import com.intellij.execution.runners.ExecutionEnvironment;
import com.intellij.openapi.project.Project;
import com.intellij.openapi.vfs.VirtualFile;
import com.redhat.devtools.lsp4ij.dap.definitions.DebugAdapterServerDefinition;

public abstract class DebugAdapterDescriptorFactory {
  public DebugAdapterDescriptor createDebugAdapterDescriptor(
      RunConfigurationOptions options, ExecutionEnvironment environment) {
    return null;
  }

  public boolean prepareConfiguration(
      RunConfiguration configuration, VirtualFile file, Project project) {
    return true;
  }

  public DebugAdapterServerDefinition getServerDefinition() {
    return null;
  }
}
