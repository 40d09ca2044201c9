package snoek.study;

/** Is given each piece of work the moment that it ends, on the thread that did it, and so in any order. */
public interface Keeper {
    Keeper NONE = new Keeper() {
        @Override
        public void fitted(int model, Conditioned fit) {}

        @Override
        public void projected(Unit unit, UnitResult result) {}
    };

    void fitted(int model, Conditioned fit);

    void projected(Unit unit, UnitResult result);
}
