package snoek.work;

/** Where long work says how far it has come. */
public interface Progress {
    Progress NONE = (name, steps) -> new Task() {
        @Override
        public void advance(long done) {}

        @Override
        public void close() {}
    };

    /** One stretch of work. Any thread may advance it. */
    interface Task extends AutoCloseable {
        void advance(long done);

        @Override
        void close();
    }

    Task start(String name, long steps);
}
