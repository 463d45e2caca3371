package org.hardsat.store;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStream;
import org.hardsat.extension.Fields;

/** A JSON object on each line. */
final class JsonRows implements RowWriter {
  private final JsonGenerator json;

  JsonRows(OutputStream out) throws IOException {
    json = Json.generator(out);
  }

  @Override
  public void write(Fields row) throws IOException {
    Json.write(json, row.asMap());
    json.writeRaw('\n');
  }

  @Override
  public void flush() throws IOException {
    json.flush();
  }
}
