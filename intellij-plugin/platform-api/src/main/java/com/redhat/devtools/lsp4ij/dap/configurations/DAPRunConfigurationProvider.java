package com.redhat.devtools.lsp4ij.dap.configurations;

import com.intellij.execution.configurations.ConfigurationFactory;

public class DAPRunConfigurationProvider {
  public ConfigurationFactory getConfigurationFactory() {
    return null;
  }
}
