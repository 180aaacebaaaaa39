package com.intellij.execution;

import com.intellij.execution.configurations.ConfigurationFactory;
import com.intellij.openapi.project.Project;

public abstract class RunManager {
  public static RunManager getInstance(Project project) {
    return null;
  }

  public abstract RunnerAndConfigurationSettings createConfiguration(
      String name, ConfigurationFactory factory);

  public abstract void setTemporaryConfiguration(RunnerAndConfigurationSettings configuration);
}
