"""The forest preset's job on DSADS in scikit-learn: the peer of `sinew evaluate forest`.

Usage: sklearn_peer.py DSADS_FOLDER. Prints one JSON object.
"""

import json
import sys
from pathlib import Path

import numpy as np
import pandas as pd
from numpy.typing import NDArray
from sklearn.ensemble import RandomForestClassifier
from sklearn.model_selection import LeaveOneGroupOut, cross_val_predict

Signals = NDArray[np.float32]  # window, sample, channel


def with_magnitudes(signals: Signals) -> Signals:
    squares = signals * signals
    lengths = np.sqrt(squares[..., 0::3] + squares[..., 1::3] + squares[..., 2::3])
    return np.dstack((signals, lengths))


def vargas_features(signals: Signals) -> NDArray[np.float32]:
    low, lower, middle, upper, high = np.quantile(signals, (0, 0.25, 0.5, 0.75, 1), axis=1).astype(np.float32)
    energy = np.einsum("wsc,wsc->wc", signals, signals)
    signs = np.sign(signals)
    columns = (
        signals.mean(axis=1),
        signals.std(axis=1, ddof=1),
        middle,
        high,
        low,
        np.sqrt(energy / signals.shape[1]),
        np.abs(signals - middle[:, np.newaxis]).mean(axis=1),
        upper - lower,
        energy,
        (np.abs(np.diff(signs, axis=1)) == 2).mean(axis=1),
    )
    return np.concatenate(columns, axis=1, dtype=np.float32)


def evaluate(folder: Path) -> dict[str, float]:
    segments = sorted(folder.glob("a[0-9]*/p[0-9]*/s[0-9]*.txt"))
    if not segments:
        sys.exit(f"{folder} holds no aNN/pN/sNN.txt")
    signals = np.array([pd.read_csv(path, header=None, dtype="float32").values for path in segments])
    activities = np.array([path.parent.parent.name for path in segments])
    predicted = cross_val_predict(
        RandomForestClassifier(n_estimators=150, n_jobs=-1, random_state=1),
        vargas_features(with_magnitudes(signals)),
        activities,
        groups=[path.parent.name for path in segments],
        cv=LeaveOneGroupOut(),
    )
    return {"windows": len(segments), "accuracy": float(np.mean(predicted == activities))}


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    print(json.dumps(evaluate(Path(sys.argv[1]))))
