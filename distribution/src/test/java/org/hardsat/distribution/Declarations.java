package org.hardsat.distribution;

import static javax.lang.model.element.Modifier.ABSTRACT;
import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PROTECTED;
import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.SEALED;
import static javax.lang.model.element.Modifier.STATIC;

import com.sun.source.util.JavacTask;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.ToolProvider;

/**
 * Lists the types and members of packages for {@link Api}, as the compiler sees them from outside.
 * A type lists what it inherits as its own, so a member may move up to a supertype.
 */
final class Declarations {
  private final Elements elements;
  private final Types types;
  private final Map<String, Set<String>> found = new HashMap<>();

  private Declarations(JavacTask compiler) {
    elements = compiler.getElements();
    types = compiler.getTypes();
  }

  /** Returns the traits of each declaration, which starts with the name of its type. */
  static Map<String, Set<String>> of(List<String> packages, String classPath) throws IOException {
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    List<String> options = List.of("-proc:none", "-classpath", classPath);
    try (JavaFileManager files = javac.getStandardFileManager(null, null, null)) {
      Declarations all =
          new Declarations((JavacTask) javac.getTask(null, files, null, options, null, null));
      for (String name : packages) {
        ElementFilter.typesIn(all.elements.getPackageElement(name).getEnclosedElements())
            .forEach(all::addType);
      }
      return all.found;
    }
  }

  private void addType(TypeElement type) {
    if (!isVisible(type)) {
      return;
    }
    TypeNames names = TypeNames.within(type);
    if (!type.getTypeParameters().isEmpty()) {
      add(type, "takes " + names.parameters());
    }
    add(
        type,
        "is a type",
        type.getKind().name().toLowerCase(Locale.ROOT),
        trait(is(type, PUBLIC), "public"),
        trait(type.getNestingKind().isNested(), is(type, STATIC) ? "static" : "inner"),
        trait(isExtensible(type), Api.EXTENSIBLE),
        trait(!is(type, ABSTRACT) && hasVisibleConstructor(type), "instantiable"),
        trait(isThrowable(type.asType()) && !isChecked(type.asType()), "unchecked"),
        trait(elements.isFunctionalInterface(type), "functional"));
    addCases(type, names);

    Map<TypeElement, DeclaredType> lineage = new LinkedHashMap<>();
    collectLineage((DeclaredType) type.asType(), lineage);
    lineage.forEach(
        (ancestor, as) -> {
          // The JDK's own hierarchy grows by version, so only the way into it is listed.
          if (!ancestor.equals(type) && isVisible(ancestor)) {
            boolean direct =
                lineage.values().stream()
                    .filter(it -> !isFromJdk(it.asElement()))
                    .flatMap(it -> types.directSupertypes(it).stream())
                    .anyMatch(it -> ancestor.equals(types.asElement(it)));
            add(
                type,
                "extends " + names.of(as),
                trait(!direct || isObject(ancestor), Api.FROM_JDK));
          }
        });

    List<Element> members = new ArrayList<>();
    lineage.keySet().forEach(ancestor -> members.addAll(ancestor.getEnclosedElements()));
    for (Element member : members) {
      if (belongsTo(type, member, members)) {
        if (member instanceof ExecutableElement method) {
          addMethod(type, method, names);
        } else if (member instanceof VariableElement field && field.getKind().isField()) {
          addField(type, field, names);
        }
      }
    }
    ElementFilter.typesIn(type.getEnclosedElements()).forEach(this::addType);
  }

  /** Adds the lists that a switch or a pattern may spell out in full, and so cannot grow. */
  private void addCases(TypeElement type, TypeNames names) {
    if (type.getKind() == ElementKind.ENUM) {
      add(
          type,
          "has just the constants "
              + type.getEnclosedElements().stream()
                  .filter(member -> member.getKind() == ElementKind.ENUM_CONSTANT)
                  .map(Element::getSimpleName)
                  .collect(Collectors.joining(", ")));
    } else if (type.getKind() == ElementKind.RECORD) {
      add(
          type,
          "has just the components ("
              + type.getRecordComponents().stream()
                  .map(Element::getSimpleName)
                  .collect(Collectors.joining(", "))
              + ")");
    } else if (is(type, SEALED)
        && type.getPermittedSubclasses().stream().allMatch(it -> isVisible(types.asElement(it)))) {
      add(
          type,
          "permits just "
              + type.getPermittedSubclasses().stream()
                  .map(it -> names.of(types.erasure(it)))
                  .sorted()
                  .collect(Collectors.joining(", ")));
    }
  }

  private void addMethod(TypeElement type, ExecutableElement method, TypeNames outer) {
    ExecutableType seen = (ExecutableType) types.asMemberOf((DeclaredType) type.asType(), method);
    TypeNames names = outer.within(seen);
    boolean constructor = method.getKind() == ElementKind.CONSTRUCTOR;
    boolean open = isExtensible(type) && !constructor && !is(method, STATIC);
    boolean duty = open && is(method, ABSTRACT) && method.getDefaultValue() == null;
    if (!isVisible(method) && !duty) {
      return;
    }
    String thrown =
        seen.getThrownTypes().stream()
            .filter(this::isChecked)
            .map(names::of)
            .sorted()
            .collect(Collectors.joining(", "));
    add(
        type,
        (constructor ? "new" : (is(method, STATIC) ? "static " : "") + method.getSimpleName())
            + names.parameters()
            + names.of(seen)
            + (thrown.isEmpty() ? "" : " throws " + thrown)
            + linkage(method, seen, names),
        // An override may not narrow access, so a protected method must stay so.
        is(method, PUBLIC) ? "public" : trait(open && !is(method, FINAL), "protected"),
        trait(open && !is(method, FINAL), "overridable"),
        trait(method.isVarArgs(), "varargs"),
        trait(duty, Api.ABSTRACT),
        trait(isFromJdk(method) && !duty, Api.FROM_JDK));
  }

  private void addField(TypeElement type, VariableElement field, TypeNames names) {
    if (!isVisible(field) || isFromJdk(field) || field.getKind() == ElementKind.ENUM_CONSTANT) {
      return;
    }
    TypeMirror seen = types.asMemberOf((DeclaredType) type.asType(), field);
    String name = (is(field, STATIC) ? "static " : "") + field.getSimpleName();
    add(
        type,
        name + ": " + names.of(seen) + linkage(field, seen, names),
        trait(is(field, PUBLIC), "public"),
        trait(!is(field, FINAL), "writable"));
    if (field.getConstantValue() != null) {
      // Callers have a copy of it.
      String value = elements.getConstantExpression(field.getConstantValue());
      add(type, name + " = " + value.replace("|", "\\174"));
    }
  }

  /**
   * A compiled caller links to a member by its erasure where it is declared. Returns that if it
   * does not follow from the signature, as for a member that is inherited from a generic type.
   */
  private String linkage(Element member, TypeMirror seen, TypeNames names) {
    String declared = names.of(types.erasure(member.asType()));
    return declared.equals(names.of(types.erasure(seen))) ? "" : " linked as " + declared;
  }

  private void collectLineage(DeclaredType type, Map<TypeElement, DeclaredType> lineage) {
    if (lineage.putIfAbsent((TypeElement) type.asElement(), type) == null) {
      types.directSupertypes(type).forEach(it -> collectLineage((DeclaredType) it, lineage));
    }
  }

  /** Returns whether a type declares or inherits one of the members of its lineage. */
  private boolean belongsTo(TypeElement type, Element member, List<Element> members) {
    Element home = member.getEnclosingElement();
    if (home.equals(type)) {
      return true;
    }
    if (member.getKind() == ElementKind.CONSTRUCTOR
        || (member.getKind() == ElementKind.METHOD
            && is(member, STATIC)
            && home.getKind().isInterface())) {
      return false;
    }
    return members.stream()
        .filter(other -> other.getSimpleName().equals(member.getSimpleName()))
        .noneMatch(
            other ->
                elements.hides(other, member)
                    || (other instanceof ExecutableElement later
                        && member instanceof ExecutableElement earlier
                        && elements.overrides(later, earlier, type)));
  }

  private void add(TypeElement type, String declaration, String... traits) {
    found.putIfAbsent(
        elements.getBinaryName(type) + " " + declaration,
        Stream.of(traits).filter(it -> !it.isEmpty()).collect(Collectors.toSet()));
  }

  private static String trait(boolean holds, String name) {
    return holds ? name : "";
  }

  private static boolean is(Element element, Modifier modifier) {
    return element.getModifiers().contains(modifier);
  }

  private static boolean isVisible(Element element) {
    return is(element, PUBLIC) || is(element, PROTECTED);
  }

  private static boolean hasVisibleConstructor(TypeElement type) {
    return ElementFilter.constructorsIn(type.getEnclosedElements()).stream()
        .anyMatch(Declarations::isVisible);
  }

  private static boolean isExtensible(TypeElement type) {
    return !is(type, FINAL)
        && !is(type, SEALED)
        && (type.getKind().isInterface() || hasVisibleConstructor(type));
  }

  private static boolean isObject(TypeElement type) {
    return type.getQualifiedName().contentEquals("java.lang.Object");
  }

  private boolean isFromJdk(Element element) {
    return elements.getPackageOf(element).getQualifiedName().toString().startsWith("java.");
  }

  private boolean isThrowable(TypeMirror type) {
    return isA(type, "java.lang.Throwable");
  }

  private boolean isChecked(TypeMirror thrown) {
    return !isA(thrown, "java.lang.RuntimeException") && !isA(thrown, "java.lang.Error");
  }

  private boolean isA(TypeMirror type, String name) {
    return types.isSubtype(type, elements.getTypeElement(name).asType());
  }
}
