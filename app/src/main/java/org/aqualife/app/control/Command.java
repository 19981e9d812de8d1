package org.aqualife.app.control;

import com.google.gson.JsonObject;
import org.aqualife.app.console.Refusal;

/** Something that a running tank can be asked. It runs on a thread of its own, and must bound its own time. */
public interface Command {
    /** Returns the result, or refuses with the line that the asker is to see. */
    JsonObject answer(JsonObject request) throws Refusal;
}
