package tetra.intellij;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.Answers.RETURNS_SELF;
import static org.mockito.Mockito.doAnswer;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.mockConstruction;
import static org.mockito.Mockito.mockStatic;
import static org.mockito.Mockito.when;
import static org.mockito.Mockito.withSettings;

import com.intellij.DynamicBundle;
import com.intellij.execution.RunContentExecutor;
import com.intellij.execution.process.OSProcessHandler;
import com.intellij.execution.process.ProcessTerminatedListener;
import com.intellij.notification.Notification;
import com.intellij.openapi.actionSystem.AnActionEvent;
import com.intellij.openapi.editor.Document;
import com.intellij.openapi.fileEditor.FileDocumentManager;
import com.intellij.openapi.vfs.VirtualFile;
import com.redhat.devtools.lsp4ij.commands.LSPCommand;
import com.redhat.devtools.lsp4ij.commands.LSPCommandAction;
import java.lang.reflect.Method;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.mockito.ScopedMock;

/** Gives our declarations of the IDE's classes the little behaviour that the plugin relies on. */
final class FakeIde implements AutoCloseable {
  final List<String> notifications = new ArrayList<>();
  final List<Process> processes = new ArrayList<>();
  final List<RunContentExecutor> consoles = new ArrayList<>();
  final List<Document> unsaved = new ArrayList<>();
  Locale locale = Locale.ENGLISH;
  boolean trusted = true;

  private final FileDocumentManager documents = mock(FileDocumentManager.class);
  private final List<ScopedMock> mocks = new ArrayList<>();

  FakeIde() {
    keep(mockStatic(DynamicBundle.class, call -> locale));
    keep(mockStatic(com.intellij.ide.trustedProjects.TrustedProjects.class, call -> trusted));
    keep(mockStatic(com.intellij.ide.impl.TrustedProjects.class, call -> trusted));
    keep(mockStatic(FileDocumentManager.class, call -> documents));
    keep(mockStatic(ProcessTerminatedListener.class));
    when(documents.getUnsavedDocuments()).thenAnswer(call -> unsaved.toArray(Document[]::new));
    keep(
        mockConstruction(
            Notification.class,
            (made, call) -> notifications.add((String) call.arguments().get(2))));
    keep(
        mockConstruction(
            OSProcessHandler.class,
            (made, call) -> {
              Process process = (Process) call.arguments().get(0);
              assertThat(call.arguments().get(2)).isEqualTo(UTF_8);
              processes.add(process);
              doAnswer(stop -> process.destroyForcibly()).when(made).destroyProcess();
            }));
    keep(
        mockConstruction(
            RunContentExecutor.class,
            withSettings().defaultAnswer(RETURNS_SELF),
            (made, call) -> consoles.add(made)));
  }

  <T extends ScopedMock> T keep(T mock) {
    mocks.add(mock);
    return mock;
  }

  static VirtualFile file(Path path) {
    VirtualFile file = mock(VirtualFile.class);
    when(file.isInLocalFileSystem()).thenReturn(true);
    when(file.toNioPath()).thenReturn(path);
    when(file.getExtension()).thenReturn(path.toString().replaceFirst(".*\\.", ""));
    return file;
  }

  /** Changes a file's text in the editor only. */
  void type(Path path, String text) {
    Document document = mock(Document.class);
    VirtualFile file = file(path);
    when(document.getImmutableCharSequence()).thenReturn(text);
    when(documents.getFile(document)).thenReturn(file);
    unsaved.add(document);
  }

  /** Clicks a lens whose command the server has left to the plugin. */
  void click(InstalledPlugin plugin, String name, Map<?, ?> argument) throws Exception {
    LSPCommand command = mock(LSPCommand.class);
    when(command.getArgumentAt(0, Map.class)).thenReturn(argument);
    AnActionEvent event = mock(AnActionEvent.class);
    Method performed =
        LSPCommandAction.class.getDeclaredMethod(
            "commandPerformed", LSPCommand.class, AnActionEvent.class);
    performed.setAccessible(true);
    performed.invoke(
        plugin.instantiate("action[@id = '" + name + "']", "class", LSPCommandAction.class),
        command,
        event);
  }

  @Override
  public void close() {
    mocks.forEach(ScopedMock::close);
    processes.forEach(process -> process.destroyForcibly().onExit().join());
  }
}
