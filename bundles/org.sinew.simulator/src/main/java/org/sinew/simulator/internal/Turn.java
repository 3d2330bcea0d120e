package org.sinew.simulator.internal;

/** A rotation as a unit quaternion. These few lines spare the demo the loading of a mathematics library. */
record Turn(double w, double x, double y, double z) {
    static Turn aboutX(double angle) {
        return new Turn(Math.cos(angle / 2), Math.sin(angle / 2), 0, 0);
    }

    static Turn aboutY(double angle) {
        return new Turn(Math.cos(angle / 2), 0, Math.sin(angle / 2), 0);
    }

    static Turn aboutZ(double angle) {
        return new Turn(Math.cos(angle / 2), 0, 0, Math.sin(angle / 2));
    }

    /** This turn, then {@code next} about the axes as this one leaves them. */
    Turn then(Turn next) {
        return new Turn(
                w * next.w - x * next.x - y * next.y - z * next.z,
                w * next.x + x * next.w + y * next.z - z * next.y,
                w * next.y - x * next.z + y * next.w + z * next.x,
                w * next.z + x * next.y - y * next.x + z * next.w);
    }

    Turn inverse() {
        return new Turn(w, -x, -y, -z);
    }

    Vector apply(Vector v) {
        double a = 2 * (y * v.z() - z * v.y());
        double b = 2 * (z * v.x() - x * v.z());
        double c = 2 * (x * v.y() - y * v.x());
        return new Vector(v.x() + w * a + y * c - z * b, v.y() + w * b + z * a - x * c, v.z() + w * c + x * b - y * a);
    }

    /** The rotation vector of a small turn, by the first terms of the arcsine's series. */
    Vector axisTimesAngle() {
        double sineSquared = x * x + y * y + z * z;
        return new Vector(x, y, z).times(2 + sineSquared / 3);
    }
}
