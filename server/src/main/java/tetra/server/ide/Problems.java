package tetra.server.ide;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import tetra.parser.message.Diagnostic;
import tetra.parser.message.Message;
import tetra.parser.text.Source;
import tetra.parser.text.Span;
import tetra.server.live.FileValues;
import tetra.server.project.SilencingComments;
import tetra.server.source.Decoded;
import tetra.server.source.Decoder;
import tetra.server.source.UnreadableException;
import tetra.server.workspace.Analysis;

/** Everything that is wrong with an open file. */
public final class Problems {
  private Problems() {}

  public static List<Diagnostic> of(Analysis file, FileValues values) {
    List<Diagnostic> problems = new ArrayList<>();
    wrongEncoding(file.source()).ifPresent(problems::add);
    problems.addAll(file.model().diagnostics());
    problems.addAll(values.mismatches());
    problems.addAll(values.guiltyIn(file.source()));
    return SilencingComments.unsilenced(file.program(), problems);
  }

  /** An editor that takes a file for UTF-8 shows U+FFFD for a code page, and NUL for UTF-16. */
  private static Optional<Diagnostic> wrongEncoding(Source source) {
    Path path = source.path();
    int replaced = source.text().indexOf('\uFFFD');
    int at = replaced >= 0 ? replaced : source.text().indexOf('\0');
    if (path == null || at < 0) {
      return Optional.empty();
    }
    try {
      Decoded stored = Decoder.read(path, source.name(), null);
      if (stored.charset().equals(StandardCharsets.UTF_8) || stored.text().contains("\uFFFD")) {
        return Optional.empty();
      }
      Message message = Message.of("editor.encoding", editorName(stored.charset()));
      return Optional.of(
          Diagnostic.warning(Diagnostic.Kind.SYNTAX, source.at(new Span(at, at + 1)), message));
    } catch (UnreadableException notSaved) {
      return Optional.empty();
    }
  }

  private static String editorName(Charset charset) {
    return charset.name().replace("IBM", "CP").replace("windows", "Windows");
  }
}
