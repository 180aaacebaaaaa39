package com.redhat.devtools.lsp4ij.dap.configurations;

import com.intellij.execution.configurations.RunConfiguration;

public class DAPRunConfiguration implements RunConfiguration {
  public void setServerId(String serverId) {}

  public void setServerName(String serverName) {}

  public void setFile(String file) {}

  public void setLaunchConfiguration(String launchConfiguration) {}
}
