package com.intellij.ide.impl;

import com.intellij.openapi.project.Project;

/** Older IDEs have only this one. */
public final class TrustedProjects {
  private TrustedProjects() {}

  public static boolean isTrusted(Project project) {
    return false;
  }
}
