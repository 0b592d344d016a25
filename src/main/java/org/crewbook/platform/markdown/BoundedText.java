package org.crewbook.platform.markdown;

/** Collects text up to a size, and stops whoever writes more. */
final class BoundedText implements Appendable {

    /** There is no more room. */
    static final class Full extends RuntimeException {

        private Full() {
            super(null, null, false, false);
        }
    }

    private final StringBuilder text = new StringBuilder();
    private final int most;

    BoundedText(int most) {
        this.most = most;
    }

    @Override
    public Appendable append(CharSequence more) {
        if (text.length() + more.length() > most) {
            throw new Full();
        }
        text.append(more);
        return this;
    }

    @Override
    public Appendable append(CharSequence more, int start, int end) {
        return append(more.subSequence(start, end));
    }

    @Override
    public Appendable append(char more) {
        return append(String.valueOf(more));
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
