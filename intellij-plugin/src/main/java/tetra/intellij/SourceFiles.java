package tetra.intellij;

import com.intellij.openapi.editor.Document;
import com.intellij.openapi.fileEditor.FileDocumentManager;
import com.intellij.openapi.vfs.VirtualFile;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The files of Tetra's languages, as the IDE holds them. */
final class SourceFiles {
  private static final Map<String, String> LANGUAGES =
      Map.of("pfg", "pifagor", "smile", "smile", "u", "u", "ref", "refal", "refi", "refal");

  private SourceFiles() {}

  /** Empty unless this is a source file on disk. */
  static Optional<String> languageOf(@Nullable VirtualFile file) {
    return Optional.ofNullable(file)
        .filter(VirtualFile::isInLocalFileSystem)
        .map(VirtualFile::getExtension)
        .map(extension -> LANGUAGES.get(extension.toLowerCase(Locale.ROOT)));
  }

  /** The {@code texts} of a run, which stand in for their files. */
  static List<Map<String, String>> unsavedTexts() {
    FileDocumentManager documents = FileDocumentManager.getInstance();
    List<Map<String, String>> texts = new ArrayList<>();
    for (Document document : documents.getUnsavedDocuments()) {
      VirtualFile file = documents.getFile(document);
      languageOf(file)
          .ifPresent(
              language ->
                  texts.add(
                      Map.of(
                          "uri", file.toNioPath().toUri().toString(),
                          "languageId", language,
                          "text", document.getImmutableCharSequence().toString())));
    }
    return texts;
  }
}
