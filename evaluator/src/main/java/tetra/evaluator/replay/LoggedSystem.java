package tetra.evaluator.replay;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import tetra.evaluator.host.Decoding;
import tetra.evaluator.host.SystemAccess;

/** Makes each request of the real system only if no earlier run has made it. */
record LoggedSystem(EffectLog log, Pass pass, SystemAccess real, InputStream standardInput)
    implements SystemAccess {
  @Override
  public InputStream input(Decoding decoding) {
    if (pass.isLive()) {
      log.input.source = real.input(decoding);
    }
    return standardInput;
  }

  @Override
  public InputStream read(String name, Decoding decoding) throws IOException {
    return pass.ask(
            "read",
            () -> {
              InputTape tape = new InputTape(log);
              tape.source = real.read(name, decoding);
              return tape;
            })
        .reader(pass);
  }

  @Override
  public OutputStream write(String name, boolean append, Decoding decoding) throws IOException {
    return pass.ask(
            "write",
            () -> {
              OutputTape tape = new OutputTape(log);
              tape.target = real.write(name, append, decoding);
              return tape;
            })
        .writer(pass);
  }

  @Override
  public void writeText(String name, String text, boolean append) throws IOException {
    pass.ask(
        "writeText",
        () -> {
          real.writeText(name, text, append);
          return true;
        });
  }

  @Override
  public void replace(String name, byte[] content) throws IOException {
    pass.ask(
        "replace",
        () -> {
          real.replace(name, content);
          return true;
        });
  }

  @Override
  public void remove(String name) throws IOException {
    pass.ask(
        "remove",
        () -> {
          real.remove(name);
          return true;
        });
  }

  @Override
  public int shell(String command) throws IOException {
    return pass.ask("shell", () -> real.shell(command));
  }

  @Override
  public boolean isRegularFile(String name) {
    return answer("isRegularFile", () -> real.isRegularFile(name));
  }

  @Override
  public String currentFolder() {
    return answer("currentFolder", () -> real.currentFolder());
  }

  @Override
  public List<String> arguments() {
    return real.arguments();
  }

  @Override
  public Optional<String> environmentVariable(String name) {
    return answer("environmentVariable", () -> real.environmentVariable(name));
  }

  @Override
  public long processId() {
    return answer("processId", () -> real.processId());
  }

  @Override
  public long parentProcessId() {
    return answer("parentProcessId", () -> real.parentProcessId());
  }

  @Override
  public ZonedDateTime now() {
    return answer("now", () -> real.now());
  }

  @Override
  public long nanoTime() {
    return answer("nanoTime", () -> real.nanoTime());
  }

  @Override
  public long random() {
    return answer("random", () -> real.random());
  }

  @Override
  public long repeatable(long reading) {
    return answer("repeatable", () -> reading);
  }

  private <T> T answer(String name, Supplier<T> request) {
    try {
      return pass.ask(name, request::get);
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
  }
}
