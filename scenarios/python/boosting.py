"""Tunes a scikit-learn model: python3 boosting.py"""
from sklearn.datasets import load_diabetes
from sklearn.ensemble import GradientBoostingRegressor
from sklearn.model_selection import KFold, cross_val_score

import antrace

X, y = load_diabetes(return_X_y=True)

space = {
    "learning_rate": antrace.real(0.005, 1, log=True, default=0.1),
    "n_estimators": antrace.integer(10, 150, log=True, default=100),
    "max_depth": antrace.integer(1, 8, default=3),
    "min_samples_leaf": antrace.integer(1, 60, log=True, default=1),
    "subsample": antrace.real(0.3, 1, default=1),
    "max_features": [None, "sqrt", 0.6],
}


def score(trial: antrace.Trial) -> float:
    """The mean R² of three folds."""
    model = GradientBoostingRegressor(**trial, random_state=trial.seed)
    return float(cross_val_score(model, X, y, cv=KFold(3, shuffle=True, random_state=trial.seed)).mean())


if __name__ == "__main__":
    result = antrace.tune(score, space, runs=80, maximize=True, test=10, folder="reports/boosting")
    print(result)
    print(result.best)
