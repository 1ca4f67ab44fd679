package org.taktline.io.support;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.OutputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Writes maps, lists, texts, numbers and booleans as JSON, and reads flat objects back. */
public final class Json {
  private static final JsonFactory FACTORY = new JsonFactory();

  private Json() {}

  /**
   * Writes a value on one line, and leaves the stream open. Entries without a value are left out.
   */
  public static void write(Object value, OutputStream out) throws IOException {
    try (JsonGenerator json =
        FACTORY.createGenerator(out).disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET)) {
      emit(value, json);
      json.writeRaw('\n');
    }
  }

  private static void emit(Object value, JsonGenerator json) throws IOException {
    if (value instanceof Map<?, ?> map) {
      json.writeStartObject();
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        Object member = entry.getValue();
        if (member != null) {
          json.writeFieldName(String.valueOf(entry.getKey()));
          emit(member, json);
        }
      }
      json.writeEndObject();
    } else if (value instanceof List<?> list) {
      json.writeStartArray();
      for (Object item : list) {
        emit(Objects.requireNonNull(item), json);
      }
      json.writeEndArray();
    } else if (value instanceof Number) {
      json.writeNumber(Words.spell(value));
    } else if (value instanceof Boolean flag) {
      json.writeBoolean(flag);
    } else {
      json.writeString(value.toString());
    }
  }

  /** Reads an object whose members are all plain values, as texts. */
  public static Map<String, String> readFlat(byte[] content) throws IOException {
    Map<String, String> members = new LinkedHashMap<>();
    try (JsonParser json = FACTORY.createParser(content)) {
      if (json.nextToken() != JsonToken.START_OBJECT) {
        throw new IOException("not a JSON object");
      }
      while (json.nextToken() == JsonToken.FIELD_NAME) {
        json.nextToken();
        members.put(json.currentName(), json.getText());
        json.skipChildren();
      }
    }
    return members;
  }
}
