package org.hardsat.runtime;

import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.objectweb.asm.ClassReader;

/** Finds the classes that a module links to, in its constant pools (JVM specification, 4.4). */
final class ClassReferences {
  private static final int CLASS = 7;
  private static final int NAME_AND_TYPE = 12;
  private static final int METHOD_TYPE = 16;
  private static final Pattern IN_DESCRIPTOR = Pattern.compile("L([^;]+);");

  private ClassReferences() {}

  /** Returns their names, with slashes. */
  static Set<String> of(ModuleFiles part) {
    Set<String> classes = new TreeSet<>();
    part.classes().forEach(bytes -> collect(new ClassReader(bytes), classes));
    return classes;
  }

  private static void collect(ClassReader reader, Set<String> classes) {
    char[] buffer = new char[reader.getMaxStringLength()];
    for (int item = 1; item < reader.getItemCount(); item++) {
      int offset = reader.getItem(item);
      int tag = offset == 0 ? 0 : reader.readByte(offset - 1);
      if (tag != CLASS && tag != NAME_AND_TYPE && tag != METHOD_TYPE) {
        continue;
      }
      String text = reader.readUTF8(tag == NAME_AND_TYPE ? offset + 2 : offset, buffer);
      if (tag == CLASS && !text.startsWith("[")) {
        classes.add(text);
      } else {
        for (Matcher type = IN_DESCRIPTOR.matcher(text); type.find(); ) {
          classes.add(type.group(1));
        }
      }
    }
  }
}
