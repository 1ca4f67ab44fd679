package org.taktline.design.internal;

import java.lang.reflect.Executable;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.Platform;
import org.eclipse.emf.common.command.CommandStack;
import org.eclipse.emf.common.command.IdentityCommand;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorPart;
import org.taktline.ui.kit.Dialogs;

/**
 * All calls to Sirius. They go to its public API by reflection, so that this bundle builds and
 * starts without it. No compiler checks these names; they were run on Sirius 7.4.15.
 */
final class SiriusBridge {
  static final String DESCRIPTION = "org.taktline.design/description/taktline.odesign";

  private static final String CORE = "org.eclipse.sirius";
  private static final String UI = "org.eclipse.sirius.ui";
  private static final String DIAGRAM_UI = "org.eclipse.sirius.diagram.ui";
  private static final String DRAW2D = "org.eclipse.draw2d";

  /** A task's height and a little more: the first layout leaves that much between rows. */
  private static final int BELOW_EDGE = 75;

  /** Without AQL a diagram opens, but every label shows its expression. */
  private static final List<String> NEEDED =
      List.of(DIAGRAM_UI, "org.eclipse.sirius.common.acceleo.aql");

  private final IProgressMonitor monitor = new NullProgressMonitor();
  private final IFile model;
  private final Object session;
  private Object diagram;
  private boolean created;

  private SiriusBridge(IFile model, Object session) {
    this.model = model;
    this.session = session;
  }

  /** Opens the session of a model, and creates its .aird if there is none. */
  static SiriusBridge open(IFile model) {
    IFile layout = diagramFile(model);
    IProgressMonitor monitor = new NullProgressMonitor();
    try {
      Object session = call(sessions(), "getSession", uri(layout), monitor);
      if (!(Boolean) call(session, "isOpen")) {
        call(session, "open", monitor);
      }
      return new SiriusBridge(model, session);
    } catch (IllegalStateException e) {
      throw new IllegalStateException(
          layout.getName()
              + " cannot be read. It holds only the layout: mend it, or delete it to get a new diagram.\n\n"
              + e.getMessage(),
          e);
    }
  }

  /** The session that a part shows, if it is a Sirius editor on one of our diagram files. */
  static Optional<SiriusBridge> behind(Object part) {
    return Optional.ofNullable(part)
        .filter(type(DIAGRAM_UI, "diagram.ui.tools.api.editor.DDiagramEditor")::isInstance)
        .map(editor -> call(editor, "getSession"))
        .flatMap(SiriusBridge::ifOurs);
  }

  /** Reports each time that a session of ours opens, rereads a file, or gains or loses one. */
  static void onLoad(Consumer<SiriusBridge> observer) {
    Class<?> events = type(CORE, "business.api.session.SessionListener");
    Set<Object> loads =
        Set.of(
            constant(events, "OPENED"),
            constant(events, "ABOUT_TO_BE_REPLACED"),
            constant(events, "SEMANTIC_CHANGE"));
    InvocationHandler handler =
        (proxy, method, arguments) -> {
          if (method.getDeclaringClass() == Object.class) {
            return method.getName().equals("equals")
                ? proxy == arguments[0]
                : method.invoke(observer);
          }
          if (method.getName().equals("notify") && loads.contains(arguments[1])) {
            ifOurs(arguments[0]).ifPresent(observer);
          }
          return null;
        };
    Class<?> listener = type(CORE, "business.api.session.SessionManagerListener");
    call(
        sessions(),
        "addSessionsListener",
        Proxy.newProxyInstance(listener.getClassLoader(), new Class<?>[] {listener}, handler));
    ((Collection<?>) call(sessions(), "getSessions"))
        .forEach(session -> ifOurs(session).ifPresent(observer));
  }

  static boolean isInstalled() {
    return NEEDED.stream().allMatch(name -> Platform.getBundle(name) != null);
  }

  static void register() {
    call(registry(), "registerFromPlugin", DESCRIPTION);
  }

  /** The file that keeps the layout of a model's diagram. */
  static IFile diagramFile(IFile model) {
    return model.getWorkspace().getRoot().getFile(model.getFullPath().addFileExtension("aird"));
  }

  /** The workspace file of the model that a Sirius editor shows. */
  static Optional<IFile> fileShownBy(Object editor) {
    return Optional.ofNullable(call(editor, "getRepresentation"))
        .map(shown -> (EObject) call(shown, "getTarget"))
        .flatMap(target -> fileOf(target.eResource()));
  }

  /**
   * Has the next new node appear just below the middle of an edge. Sirius would put it at the far
   * end of the diagram, and has only an internal class to say otherwise.
   */
  static void placeNewNodeAt(EObject edge) {
    try {
      Object start = bounds(call(edge, "getSourceNode"));
      Object end = bounds(call(edge, "getTargetNode"));
      int x = ((Integer) call(start, "getX") + (Integer) call(end, "getX")) / 2;
      int y = ((Integer) call(start, "getY") + (Integer) call(end, "getY")) / 2 + BELOW_EDGE;
      Object place = create(load(DRAW2D, DRAW2D + ".geometry.Point"), x, y);
      Object ownSize = create(load(DRAW2D, DRAW2D + ".geometry.Dimension"), -1, -1);
      Class<?> layout = type(DIAGRAM_UI, "diagram.ui.business.internal.view.RootLayoutData");
      call(
          instance(DIAGRAM_UI, "diagram.ui.business.api.view.SiriusLayoutDataManager"),
          "addData",
          create(layout, call(edge, "getParentDiagram"), place, ownSize));
    } catch (IllegalStateException otherRelease) {
      Platform.getLog(SiriusBridge.class)
          .warn("The new task gets Sirius's default place", otherRelease);
    }
  }

  private static Object bounds(Object node) {
    Class<?> helper = type(DIAGRAM_UI, "diagram.ui.business.api.view.SiriusGMFHelper");
    return call(call(helper, "getGmfNode", node), "getLayoutConstraint");
  }

  /** Finds the model's diagram, or creates it. It needs no UI thread. */
  void prepareDiagram(String viewpointName) {
    diagram = findDiagram();
    if (diagram != null) {
      return;
    }
    Object viewpoint =
        call(
            registry(),
            "getViewpoint",
            URI.createURI("viewpoint:/org.taktline.design/" + viewpointName));
    inTransaction(
        () -> {
          call(session, "addSemanticResource", uri(model), monitor);
          Object selector = create(type(CORE, "business.api.session.ViewpointSelector"), session);
          call(selector, "selectViewpoint", viewpoint, false, monitor);
          // A session has its own copy of each viewpoint, and accepts no other.
          Object copy =
              call(
                  type(CORE, "business.api.helper.SiriusResourceHelper"),
                  "getCorrespondingViewpoint",
                  session,
                  viewpoint);
          Object description = ((List<?>) call(copy, "getOwnedRepresentations")).get(0);
          diagram =
              call(
                  dialects(),
                  "createRepresentation",
                  model.getName() + " diagram",
                  root(),
                  description,
                  session,
                  monitor);
        });
    created = true;
  }

  /** Shows the diagram. Call it on the UI thread. */
  void openEditor() {
    Object editor =
        call(
            instance(UI, "ui.business.api.dialect.DialectUIManager"),
            "openEditor",
            session,
            diagram,
            monitor);
    if (created && editor instanceof IEditorPart part) {
      // Sirius lays a new diagram out once it shows.
      Display.getCurrent().asyncExec(() -> part.doSave(monitor));
    }
  }

  IFile model() {
    return model;
  }

  boolean hasEditors() {
    return editing()
        .filter(open -> !((Collection<?>) call(open, "getEditors")).isEmpty())
        .isPresent();
  }

  /** Closes the session and its editors without saving, and tells whether it was still open. */
  boolean close() {
    if (!(Boolean) call(session, "isOpen")) {
      return false;
    }
    editing().ifPresent(open -> call(open, "close", false));
    call(session, "close", monitor);
    return true;
  }

  private Optional<Object> editing() {
    return Optional.ofNullable(
        call(instance(UI, "ui.business.api.session.SessionUIManager"), "getUISession", session));
  }

  private @Nullable Object findDiagram() {
    Collection<?> found = (Collection<?>) call(dialects(), "getRepresentations", root(), session);
    return found.isEmpty() ? null : found.iterator().next();
  }

  private EObject root() {
    return domain().getResourceSet().getResource(uri(model), true).getContents().get(0);
  }

  private EditingDomain domain() {
    return (EditingDomain) call(session, "getTransactionalEditingDomain");
  }

  /** The stack only logs a failure, so it is carried out of the command and thrown again. */
  private void inTransaction(Runnable change) {
    List<RuntimeException> failures = new ArrayList<>();
    CommandStack stack = domain().getCommandStack();
    stack.execute(
        new IdentityCommand() {
          @Override
          public void execute() {
            try {
              change.run();
            } catch (RuntimeException e) {
              failures.add(e);
            }
          }
        });
    stack.flush();
    if (!failures.isEmpty()) {
      throw failures.get(0);
    }
  }

  /** A modeling project's session is not ours to close: it may hold other work. */
  private static Optional<SiriusBridge> ifOurs(Object session) {
    return fileOf((Resource) call(session, "getSessionResource"))
        .map(layout -> layout.getFullPath().removeFileExtension())
        .map(ResourcesPlugin.getWorkspace().getRoot()::getFile)
        .filter(model -> ModelKind.of(model).isPresent())
        .map(model -> new SiriusBridge(model, session));
  }

  private static Optional<IFile> fileOf(Resource resource) {
    return Optional.ofNullable(resource)
        .map(loaded -> loaded.getURI().toPlatformString(true))
        .map(
            path ->
                ResourcesPlugin.getWorkspace().getRoot().getFile(IPath.fromPortableString(path)));
  }

  private static Object sessions() {
    return instance(CORE, "business.api.session.SessionManager");
  }

  private static URI uri(IFile file) {
    return URI.createPlatformResourceURI(file.getFullPath().toString(), true);
  }

  private static Object registry() {
    return call(type(CORE, "business.api.componentization.ViewpointRegistry"), "getInstance");
  }

  private static Object dialects() {
    return instance(CORE, "business.api.dialect.DialectManager");
  }

  private static Class<?> type(String bundle, String name) {
    return load(bundle, CORE + "." + name);
  }

  private static Class<?> load(String bundle, String name) {
    try {
      return Platform.getBundle(bundle).loadClass(name);
    } catch (ClassNotFoundException e) {
      throw failure(e);
    }
  }

  private static Object instance(String bundle, String name) {
    return constant(type(bundle, name), "INSTANCE");
  }

  private static Object constant(Class<?> type, String name) {
    try {
      return type.getField(name).get(null);
    } catch (ReflectiveOperationException e) {
      throw failure(e);
    }
  }

  private static Object create(Class<?> type, Object... arguments) {
    try {
      return matching(Stream.of(type.getConstructors()), type.getName(), arguments)
          .newInstance(arguments);
    } catch (ReflectiveOperationException e) {
      throw failure(e);
    }
  }

  /** Calls the public method that takes these arguments; a static one if the target is a class. */
  @NonNullByDefault({})
  private static Object call(Object target, String name, Object... arguments) {
    Class<?> type = target instanceof Class<?> named ? named : target.getClass();
    try {
      return matching(Stream.of(type.getMethods()), name, arguments).invoke(target, arguments);
    } catch (ReflectiveOperationException e) {
      throw failure(e);
    }
  }

  private static <T extends Executable> T matching(
      Stream<T> members, String name, Object[] arguments) throws NoSuchMethodException {
    return members
        .filter(
            member ->
                member.getName().equals(name) && member.getParameterCount() == arguments.length)
        .filter(
            member ->
                IntStream.range(0, arguments.length)
                    .allMatch(
                        i ->
                            EcoreUtil.wrapperClassFor(member.getParameterTypes()[i])
                                .isInstance(arguments[i])))
        .findFirst()
        .orElseThrow(
            () -> new NoSuchMethodException("This release of Sirius has no fitting " + name));
  }

  private static IllegalStateException failure(Exception e) {
    Throwable cause = e.getCause() == null ? e : e.getCause();
    return new IllegalStateException(Dialogs.describe(cause), cause);
  }
}
