package flux.storage;

import java.io.IOException;
import java.sql.SQLException;

/** Work on the data folder or the database. */
public interface Chore {
    void run() throws IOException, SQLException;
}
