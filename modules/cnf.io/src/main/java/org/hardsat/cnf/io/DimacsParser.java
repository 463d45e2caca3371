package org.hardsat.cnf.io;

import static org.hardsat.cnf.io.Words.EACH;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;
import org.hardsat.cnf.Annotations;
import org.hardsat.cnf.ClauseSink;
import org.hardsat.cnf.Formula;
import org.hardsat.cnf.HardsatException;
import org.hardsat.cnf.internal.ClauseBuffer;
import org.hardsat.cnf.internal.Encodings;
import org.hardsat.cnf.io.internal.CommentSink;
import org.jspecify.annotations.Nullable;

/**
 * One pass over one DIMACS text.
 *
 * <p>{@link #readTidyClause} takes the usual text, short numbers between blanks, a word at a time
 * and with no branch on a sign or a length. It leaves all else to {@link #readAnything}, which
 * alone defines the format.
 */
final class DimacsParser {
  private static final int NO_HEADER = Integer.MAX_VALUE;

  private final TextWindow text;
  private final Token token;
  private final ClauseSink sink;
  private final boolean lenient;
  private final Consumer<String> warnings;
  private final ClauseBuffer clause = new ClauseBuffer();
  private final MaxSatShape maxSat = new MaxSatShape();

  private int declaredVars;
  private int declaredClauses = NO_HEADER;
  private int highestVar;
  private int clauses;

  /** Whether the sink has been told a size, which the header or the first number does. */
  private boolean begun;

  /** Lone zeros after the declared clauses: empty clauses only if a further clause follows. */
  private int loneZeros;

  /** Whether the {@code %} with which SATLIB ends a formula has been seen. */
  private boolean trailer;

  /** Whether the annotations are wanted. Without them, memory does not grow with the comments. */
  private final boolean annotated;

  /** Made at the first comment that may be an annotation. */
  private @Nullable AnnotationLines annotationLines;

  /** Made by the header {@code p gcnf}. */
  private @Nullable GroupLabels labels;

  /** The line of the latest token, after which a comment is only a remark. */
  private long tokenLine;

  DimacsParser(
      TextWindow text,
      ClauseSink sink,
      boolean annotated,
      boolean lenient,
      Consumer<String> warnings) {
    this.annotated = annotated;
    this.text = text;
    this.token = new Token(text);
    this.sink = sink;
    this.lenient = lenient;
    this.warnings = warnings;
  }

  void parse() throws IOException {
    text.open();
    do {
      while (begun && !trailer && (labels == null || labels.isOpen()) && readTidyClause()) {
        endClause();
      }
      text.progress = clauses;
    } while (readAnything());
    finish();
  }

  DimacsReader.Size size() {
    return new DimacsReader.Size(Math.max(declaredVars, highestVar), clauses);
  }

  /** Returns the annotations, once the text is parsed, and warns of the faulty ones. */
  Annotations annotations() {
    Annotations found =
        annotationLines == null
            ? Annotations.none()
            : annotationLines.finish(size().vars(), clauses, this::warn);
    if (labels != null && found.hasGroups()) {
      warn("its 'c p group' lines are ignored, as each clause has a label");
    }
    return labels == null ? found : found.withGroups(labels.finish(this::warn));
  }

  /** Adds literals to the clause while the text is tidy, and returns whether it took the 0. */
  private boolean readTidyClause() {
    byte[] bytes = text.bytes;
    int[] literals = clause.literals;
    int last = text.limit - Long.BYTES;
    int at = text.position;
    int count = clause.width;
    int highest = highestVar;
    boolean whole = false;
    while (at <= last && count < literals.length) {
      long word = Words.get(bytes, at);
      if ((byte) word == ' ' || (byte) word == '\t') {
        at++;
        continue;
      }
      int ending = count > 0 ? endingLength(word) : 0;
      if (ending > 0) {
        at += ending;
        text.line++;
        whole = true;
        break;
      }
      // The lowest marked byte is the first blank or control character.
      int bits = Long.numberOfTrailingZeros((word - 0x21 * EACH) & ~word & (EACH << 7)) & 56;
      int minus = ((((int) word & 0xFF) ^ '-') - 1) >> 31;
      int digitBits = bits - (minus & 8);
      long digits = ((word >>> (minus & 8)) ^ ('0' * EACH)) << -digitBits;
      int variable = Words.decimal(digits);
      boolean number = digitBits > 0 && (((digits + 0x76 * EACH) | digits) & (EACH << 7)) == 0;
      byte after = (byte) (word >>> bits);
      if (!number || variable == 0 || (after != ' ' && after != '\t')) {
        break;
      }
      literals[count++] = (variable ^ minus) - minus;
      highest = Math.max(highest, variable);
      at += (bits >>> 3) + 1;
    }
    text.position = at;
    clause.width = count;
    highestVar = highest;
    return whole;
  }

  /** Returns the length of the 0 and the line break that a word starts with, or 0. */
  private static int endingLength(long word) {
    if ((byte) word != '0') {
      return 0;
    }
    int following = (int) (word >>> 8) & 0xFFFF;
    if ((byte) following == '\n') {
      return 2;
    }
    return following == (('\n' << 8) | '\r') || following == (('\n' << 8) | ' ') ? 3 : 0;
  }

  /** Takes some blanks, or one line break, comment or token, and returns false at the end. */
  private boolean readAnything() throws IOException {
    int next = token.skipBlanks();
    if (next == TextWindow.END) {
      return false;
    } else if (next == '\n' || next == '\r') {
      text.skipLineBreak();
    } else if (Token.startsComment(next) || (next == '%' && !begun)) {
      readComment(next);
    } else if (next == '%' || next == Encodings.DOS_END) {
      trailer = true;
      text.skipRestOfLine();
    } else {
      token.read();
      tokenLine = text.line;
      if (token.is("p")) {
        readHeader();
      } else {
        takeToken();
      }
    }
    return true;
  }

  private void readComment(int mark) throws IOException {
    text.skip();
    boolean candidate =
        annotated
            && (mark | 0x20) == 'c'
            && text.line != tokenLine
            && clause.width == 0
            && Token.isBlank(text.peek());
    if (sink instanceof CommentSink comments) {
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      text.readLine(bytes, Integer.MAX_VALUE);
      String rest = bytes.toString(StandardCharsets.UTF_8);
      comments.comment(rest.startsWith(" ") ? rest.substring(1) : rest);
      if (candidate) {
        readAnnotation(bytes);
      }
    } else if (candidate && AnnotationLines.mayStartWith(token.skipBlanks())) {
      readAnnotation(new ByteArrayOutputStream());
    }
    text.skipRestOfLine();
  }

  private void readAnnotation(ByteArrayOutputStream bytes) throws IOException {
    text.readLine(bytes, AnnotationLines.MAX_NAME_LINE);
    boolean overlong = bytes.size() > AnnotationLines.MAX_NAME_LINE;
    if (overlong && AnnotationLines.mayBeLong(bytes.toString(StandardCharsets.UTF_8))) {
      text.readLine(bytes, Integer.MAX_VALUE);
      overlong = false;
    }
    if (annotationLines == null) {
      annotationLines = new AnnotationLines();
    }
    annotationLines.add(text.line, decoded(bytes), overlong);
  }

  /** What is not UTF-8 was most likely saved by an older editor for Windows. */
  private static String decoded(ByteArrayOutputStream bytes) {
    try {
      ByteBuffer buffer = ByteBuffer.wrap(bytes.toByteArray());
      return StandardCharsets.UTF_8.newDecoder().decode(buffer).toString();
    } catch (CharacterCodingException e) {
      return bytes.toString(Charset.forName("windows-1252"));
    }
  }

  private void readHeader() throws IOException {
    if (begun) {
      throw text.errorOnLine(
          declaredClauses == NO_HEADER
              ? "a header after the first clause; move it to the top"
              : "a second header; keep one formula in a file");
    }
    token.read();
    boolean grouped = token.is("gcnf");
    if (token.is("wcnf")) {
      throw weighted();
    } else if (!grouped && !token.is("cnf")) {
      throw text.errorOnLine(
          "the format is '" + token.shown() + "', not CNF; the header is 'p cnf VARS CLAUSES'");
    }
    long vars = readCount(grouped);
    long count = readCount(grouped);
    labels = grouped ? new GroupLabels(text, readCount(true)) : null;
    if (vars > Formula.MAX_VARS || count > Formula.MAX_CLAUSES) {
      throw text.errorOnLine(
          "the header is above the limits of "
              + Formula.MAX_VARS
              + " variables and "
              + Formula.MAX_CLAUSES
              + " clauses");
    }
    declaredVars = (int) vars;
    declaredClauses = (int) count;
    begun = true;
    sink.begin(declaredVars, declaredClauses);
    // Clauses may follow on this line, but a single number there belongs to another format.
    if (lineGoesOn()) {
      token.read();
      if (!lineGoesOn()) {
        throw text.errorOnLine(token.shown() + " after the header, which is 'p cnf VARS CLAUSES'");
      }
      takeToken();
    }
  }

  private boolean lineGoesOn() throws IOException {
    int next = token.skipBlanks();
    return !Token.endsLine(next) && !Token.startsComment(next);
  }

  private long readCount(boolean grouped) throws IOException {
    token.read();
    long count = token.number();
    if (count < 0) {
      throw text.errorOnLine(
          grouped
              ? "the header needs three whole numbers, as in 'p gcnf VARS CLAUSES GROUPS'"
              : "the header needs two whole numbers, as in 'p cnf VARS CLAUSES'");
    }
    return count;
  }

  private void takeToken() {
    if (!token.startsWith('{')) {
      takeNumber();
    } else if (labels == null) {
      throw text.errorOnLine(
          token.shown() + " is not a literal; groups need the header 'p gcnf VARS CLAUSES GROUPS'");
    } else if (trailer) {
      throw afterTheEnd();
    } else {
      labels.open(token.shown(), clause.width > 0);
    }
  }

  private HardsatException afterTheEnd() {
    return text.errorOnLine("a clause after the mark that ends the formula; remove one of them");
  }

  private void takeNumber() {
    long number = token.number();
    if (number == Token.NOT_A_NUMBER) {
      throw notALiteral();
    } else if (!begun && text.isNamed(".wcnf")) {
      throw weightedBy("its name");
    } else if (Math.abs(number) > Formula.MAX_VARS) {
      boolean weight =
          declaredClauses == NO_HEADER && number > 0 && clause.width == 0 && maxSat.isPossible();
      throw text.errorOnLine(
          token.shown()
              + " is above the variable limit of "
              + Formula.MAX_VARS
              + (weight ? "; if it is a weight, this is MaxSAT, not CNF" : ""));
    } else if (trailer) {
      if (number != 0) {
        throw afterTheEnd();
      }
      return;
    }
    if (!begun) {
      begun = true;
      sink.begin(0, 0);
    }
    boolean labelled = labels != null && labels.isOpen();
    if (number == 0 && clause.width == 0 && clauses >= declaredClauses && !labelled) {
      loneZeros++;
      return;
    } else if (labels != null) {
      labels.require();
    }
    if (number != 0) {
      addLiteral((int) number);
    } else {
      endClause();
    }
  }

  private void addLiteral(int literal) {
    if (!clause.add(literal)) {
      throw text.errorOnLine(ClauseBuffer.TOO_WIDE);
    }
    highestVar = Math.max(highestVar, Math.abs(literal));
  }

  private void endClause() {
    if (!clause.end()) {
      throw text.errorOnLine(ClauseBuffer.TOO_WIDE);
    } else if (loneZeros >= Formula.MAX_CLAUSES - clauses) {
      throw text.errorOnLine("above the limit of " + Formula.MAX_CLAUSES + " clauses");
    }
    if (declaredClauses == NO_HEADER) {
      maxSat.add(clause.literals, clause.width);
    }
    if (labels != null) {
      if (loneZeros > 0) {
        throw text.error("a lone 0 with no group; remove it, or write it as in '{2} 0'");
      }
      labels.endClause();
    }
    clauses += loneZeros + 1;
    for (; loneZeros > 0; loneZeros--) {
      sink.add(clause.literals, 0, 0);
    }
    sink.add(clause.literals, 0, clause.width);
    clause.width = 0;
  }

  private HardsatException notALiteral() {
    if (token.is("h")) {
      return weighted();
    } else if (token.is("w")) {
      return text.errorOnLine(
          "a weight line of Cachet ('w VARIABLE WEIGHT'), not CNF; remove these lines, or write"
              + " them as comments of the form 'c p weight LITERAL WEIGHT 0'");
    } else if (token.is("a") || token.is("e")) {
      return text.errorOnLine("QDIMACS, not CNF; quantifiers are not supported");
    } else if (token.is("x") || (begun && token.shown().matches("[xX]-?[0-9]+"))) {
      return text.errorOnLine("an XOR clause; encode it as plain clauses");
    } else if (!begun) {
      return text.errorOnLine(
          "not DIMACS: found '" + token.shown() + "' where 'p cnf VARS CLAUSES' should be");
    } else if (token.tooLong()) {
      return text.errorOnLine(
          token.shown() + " is above the limit of " + Token.MAX_LENGTH + " characters in a token");
    }
    return text.errorOnLine(
        token.shown() + " is not a literal; a clause is whole numbers between blanks, then 0");
  }

  private HardsatException weighted() {
    return text.errorOnLine("weighted MaxSAT, not CNF; remove the weights");
  }

  private HardsatException weightedBy(String evidence) {
    return text.error(
        "weighted MaxSAT, not CNF, by "
            + evidence
            + " and its lack of a header; remove any weights, and start it with 'p cnf VARS CLAUSES'");
  }

  /** Compares what was found with what was declared. */
  private void finish() {
    boolean header = declaredClauses != NO_HEADER;
    if (!begun) {
      throw text.error("the file is empty: it has no header and no clause");
    }
    boolean unfinished = clause.width > 0;
    if (!unfinished && labels != null && labels.isOpen()) {
      throw text.error("the last group has no clause after it; the file is probably cut off");
    }
    if (unfinished && clauses == 0 && declaredClauses != 1) {
      String declared = header ? declaredClauses + " declared" : "no header";
      throw text.error(declared + ", and no clause ends in 0; end each clause with 0");
    } else if (unfinished) {
      endClause();
    }
    if (header && clauses < declaredClauses && !lenient) {
      throw text.error(counts() + "; Builder.lenient(true) reads a file that is cut off like this");
    }
    if (!header && maxSat.isEvident()) {
      throw weightedBy("the first number of each clause");
    }
    if (unfinished) {
      warn("the last clause has no 0");
    }
    if (!header) {
      warn(
          "no header; found "
              + highestVar
              + " variables and "
              + clauses
              + " clauses"
              + (maxSat.isPossible()
                  ? ". Each starts with a positive number: if those are weights, this is MaxSAT, and misread"
                  : ""));
      return;
    }
    if (clauses != declaredClauses) {
      warn(counts());
    }
    if (highestVar > declaredVars) {
      warn("variable " + highestVar + " above the declared " + declaredVars);
    }
    if (loneZeros > 0) {
      warn("a lone 0 after the declared clauses, ignored");
    }
  }

  private String counts() {
    return "clauses: " + declaredClauses + " declared, " + clauses + " found";
  }

  private void warn(String cause) {
    warnings.accept(text.message(cause));
  }
}
