package org.hardsat.distribution;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.IntersectionType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.type.WildcardType;

/**
 * Spells types the same on every JDK. A type variable is named by its place, so that it may be
 * renamed: T1 is the first of a type, and M1 the first of a method.
 *
 * @param declared the type variables of the innermost declaration
 * @param places the place of each type variable in scope, by its name
 */
record TypeNames(List<? extends TypeVariable> declared, Map<String, String> places) {
  static TypeNames within(TypeElement type) {
    return new TypeNames(List.of(), Map.of())
        .with(
            "T", type.getTypeParameters().stream().map(it -> (TypeVariable) it.asType()).toList());
  }

  TypeNames within(ExecutableType method) {
    return with("M", method.getTypeVariables());
  }

  private TypeNames with(String letter, List<? extends TypeVariable> variables) {
    Map<String, String> all = new HashMap<>(places);
    for (int i = 0; i < variables.size(); i++) {
      all.put(variables.get(i).asElement().getSimpleName().toString(), letter + (i + 1));
    }
    return new TypeNames(variables, all);
  }

  /** Returns the type variables of the innermost declaration with their bounds, if it has any. */
  String parameters() {
    return declared.isEmpty()
        ? ""
        : declared.stream()
            .map(variable -> of(variable) + " extends " + of(variable.getUpperBound()))
            .collect(Collectors.joining(", ", "<", ">"));
  }

  String of(TypeMirror type) {
    return switch (type.getKind()) {
      case ARRAY -> of(((ArrayType) type).getComponentType()) + "[]";
      case DECLARED -> ofDeclared((DeclaredType) type);
      case EXECUTABLE -> ofMethod((ExecutableType) type);
      case INTERSECTION -> join(((IntersectionType) type).getBounds(), " & ");
      case WILDCARD -> ofWildcard((WildcardType) type);
      case TYPEVAR -> {
        String name = ((TypeVariable) type).asElement().getSimpleName().toString();
        yield places.getOrDefault(name, name);
      }
      case ERROR -> throw new AssertionError(type + " is not on the class path");
      default -> type.getKind().name().toLowerCase(Locale.ROOT);
    };
  }

  private String ofDeclared(DeclaredType type) {
    List<? extends TypeMirror> arguments = type.getTypeArguments();
    return ((TypeElement) type.asElement()).getQualifiedName()
        + (arguments.isEmpty() ? "" : "<" + join(arguments, ", ") + ">");
  }

  private String ofMethod(ExecutableType method) {
    TypeMirror result = method.getReturnType();
    return "("
        + join(method.getParameterTypes(), ", ")
        + (result.getKind() == TypeKind.VOID ? ")" : "): " + of(result));
  }

  private String ofWildcard(WildcardType type) {
    if (type.getSuperBound() != null) {
      return "? super " + of(type.getSuperBound());
    }
    return type.getExtendsBound() == null ? "?" : "? extends " + of(type.getExtendsBound());
  }

  private String join(List<? extends TypeMirror> types, String separator) {
    return types.stream().map(this::of).collect(Collectors.joining(separator));
  }
}
