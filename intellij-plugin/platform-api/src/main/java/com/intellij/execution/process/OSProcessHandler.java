package com.intellij.execution.process;

import java.nio.charset.Charset;

public class OSProcessHandler extends ProcessHandler {
  public OSProcessHandler(Process process, String commandLine, Charset charset) {}
}
