package com.redhat.devtools.lsp4ij.dap.descriptors;

import com.intellij.execution.ExecutionException;
import com.intellij.execution.configurations.RunConfigurationOptions;
import com.intellij.execution.process.ProcessHandler;
import com.intellij.execution.runners.ExecutionEnvironment;
import com.redhat.devtools.lsp4ij.dap.definitions.DebugAdapterServerDefinition;
import java.util.Map;

public class DefaultDebugAdapterDescriptor extends DebugAdapterDescriptor {
  public DefaultDebugAdapterDescriptor(
      RunConfigurationOptions options,
      ExecutionEnvironment environment,
      DebugAdapterServerDefinition definition) {}

  @Override
  public ProcessHandler startServer() throws ExecutionException {
    return null;
  }

  @Override
  public Map<String, Object> getDapParameters() {
    return Map.of();
  }
}
