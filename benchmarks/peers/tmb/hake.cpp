// The Namibian hake model of operating-models/namibian-hake/model.yaml, written for TMB:
// an independent check of the numbers, and the peer to beat on speed.
#include <TMB.hpp>

const int AGES = 9, FIRST_YEAR = 1964, MINUS = 2, PLUS = 7;
enum Biomass { TRAWL_MID, SURVEY_MID, SURVEY_START, RECRUITS };

template <class T>
vector<T> selectivity(T a50, T width, T slope) {
  vector<T> s(AGES);
  s(0) = 0;
  for (int a = 1; a < AGES; a++)
    s(a) = exp(-slope * T(std::max(a - 4, 0))) / (1 + exp(-(T(a) - a50) / width));
  return s;
}

// Lognormal, weighted by the observed proportions, with sigma at its maximum-likelihood value.
template <class T>
T composition(const matrix<T>& observed, const matrix<T>& expected) {
  T squares = 0, logWeights = 0;
  int n = 0;
  for (int y = 0; y < observed.rows(); y++) {
    if (observed.row(y).sum() <= 0) continue;
    vector<T> e(PLUS - MINUS + 1);
    e.setZero();
    for (int a = 0; a < AGES; a++) e(std::min(std::max(a, MINUS), PLUS) - MINUS) += expected(y, a);
    e /= e.sum();
    for (int k = 0; k < e.size(); k++) {
      if (observed(y, k) <= 0) continue;
      T r = log(observed(y, k) / e(k));
      squares += observed(y, k) * r * r;
      logWeights += log(observed(y, k));
      n++;
    }
  }
  return n * log(squares / n) / 2 - logWeights / 2 + T(n) / 2;
}

// Lognormal with input CVs plus an additional variance. After year `change`, ln q steps by an
// amount with a N(step, 0.032^2) prior. Both q values take their closed-form estimates.
template <class T>
T surveyed(const vector<T>& value, const vector<T>& cv, const vector<T>& expected, T extra,
           T fixedQ, int change, T step, T& q) {
  const double prior = 1 / (0.032 * 0.032);
  T sum[2] = {0, 0}, precision[2] = {0, 0}, nll = 0, logQ[2];
  bool split = false;
  for (int y = 0; y < value.size(); y++) {
    if (value(y) <= 0) continue;
    int late = FIRST_YEAR + y > change;
    split |= late;
    T variance = cv(y) * cv(y) + extra * extra;
    sum[late] += log(value(y) / expected(y)) / variance;
    precision[late] += 1 / variance;
  }
  if (split) {
    T a = precision[0] + prior, b = precision[1] + prior;
    T u = sum[0] - step * prior, v = sum[1] + step * prior;
    logQ[0] = fixedQ > 0 ? log(fixedQ) : (b * u + prior * v) / (a * b - prior * prior);
    logQ[1] = (v + prior * logQ[0]) / b;
    nll += prior * pow(logQ[1] - logQ[0] - step, 2) / 2;
  } else {
    logQ[0] = logQ[1] = fixedQ > 0 ? log(fixedQ) : sum[0] / precision[0];
  }
  for (int y = 0; y < value.size(); y++) {
    if (value(y) <= 0) continue;
    T variance = cv(y) * cv(y) + extra * extra;
    T r = log(value(y) / expected(y)) - logQ[FIRST_YEAR + y > change];
    nll += r * r / (2 * variance) + log(variance) / 2;
  }
  q = exp(logQ[0]);
  return nll;
}

template <class Type>
Type objective_function<Type>::operator()() {
  DATA_VECTOR(landings); DATA_VECTOR(mortality); DATA_VECTOR(maturity);
  DATA_VECTOR(startWeight); DATA_VECTOR(midWeight);
  DATA_MATRIX(cpue); DATA_IVECTOR(cpueBiomass); DATA_VECTOR(cpueWeight); DATA_VECTOR(cpueSigma);
  DATA_MATRIX(survey); DATA_MATRIX(surveyCv); DATA_SCALAR(fixedQ);
  DATA_MATRIX(catchAges); DATA_MATRIX(summerAges); DATA_MATRIX(winterAges);
  DATA_SCALAR(sigmaR); DATA_VECTOR(deviationMean); DATA_SCALAR(qStep);
  PARAMETER(logK); PARAMETER(h); PARAMETER(multiplier); PARAMETER(productivity);
  PARAMETER_VECTOR(a50); PARAMETER_VECTOR(width); PARAMETER_VECTOR(slope);
  PARAMETER(surveyExtra); PARAMETER(sealExtra); PARAMETER_VECTOR(logRecruits);

  int years = landings.size();
  vector<Type> M = mortality * multiplier, half = exp(-M / 2);
  vector<Type> fecundity = maturity * startWeight;
  fecundity(0) = 0;
  vector<Type> early = selectivity(a50(0), width(0), slope(0));
  vector<Type> middle = selectivity(a50(1), width(1), slope(1));
  vector<Type> late = selectivity(a50(2), width(2), slope(2));
  vector<Type> research = selectivity(a50(3), width(3), slope(3));

  vector<Type> n(AGES);
  n(0) = 1;
  for (int a = 1; a < AGES; a++) n(a) = n(a - 1) * half(a - 1) * half(a - 1);
  n(AGES - 1) /= 1 - half(AGES - 1) * half(AGES - 1);
  Type K = exp(logK), R0 = K / (fecundity * n).sum();
  Type alpha = 4 * h * R0 / (5 * h - 1), beta = K * (1 - h) / (5 * h - 1);
  n *= R0;

  matrix<Type> N(years + 1, AGES), caught(years + 1, AGES), summer(years + 1, AGES),
      winter(years + 1, AGES), B(years + 1, 4);
  vector<Type> deviation(logRecruits.size());
  caught.setZero(), winter.setZero(), B.setZero();
  Type penalty = 0;
  for (int y = 0;; y++) {
    int year = FIRST_YEAR + y;
    vector<Type> seen = research * n;
    N.row(y) = n;
    summer.row(y) = seen;
    B(y, SURVEY_START) = (seen * startWeight).sum();
    B(y, RECRUITS) = n(0);
    if (y == years) break;

    vector<Type> s = year <= 1973 ? early : year <= 1989 ? middle : late;
    if (year > 1973 && year < 1984) s = early + (middle - early) * Type((year - 1973) / 11.0);
    vector<Type> available = s * n * half;
    Type exploitable = (available * midWeight).sum(), u = landings(y) / exploitable, cap = 0.95;
    penalty += CppAD::CondExpGt(u, cap, 100 * (u - cap) * (u - cap), Type(0));
    u = CppAD::CondExpGt(u, cap, cap, u);
    vector<Type> midYear = n * half * (1 - s * u / 2), left = n * half * half * (1 - s * u);
    caught.row(y) = available;
    winter.row(y) = research * midYear;
    B(y, TRAWL_MID) = (s * midYear * midWeight).sum();
    B(y, SURVEY_MID) = (research * midYear * midWeight).sum();

    for (int a = 1; a < AGES; a++) n(a) = left(a - 1);
    n(AGES - 1) += left(AGES - 1);
    Type spawners = (fecundity * n).sum();
    Type p = 1 + (productivity - 1) * Type(std::min(std::max((year + 1 - 1985) / 5.0, 0.0), 1.0));
    n(0) = alpha * p * spawners / (beta * p + spawners);
    if (y < deviation.size()) {
      deviation(y) = logRecruits(y) - log(n(0)) + sigmaR * sigmaR / 2;
      n(0) = exp(logRecruits(y));
    }
  }

  Type cpueNll = 0;
  for (int i = 0; i < cpue.cols(); i++) {
    Type sum = 0, squares = 0;
    int count = 0;
    for (int y = 0; y <= years; y++) {
      if (cpue(y, i) <= 0) continue;
      Type r = log(cpue(y, i) / B(y, cpueBiomass(i)));
      sum += r, squares += r * r, count++;
    }
    Type variance = squares / count - sum * sum / (count * count), sigma = cpueSigma(i);
    cpueNll += cpueWeight(i) * count *
               (sigma > 0 ? log(sigma) + variance / (2 * sigma * sigma) : log(variance) / 2 + 0.5);
  }
  Type qSummer, qWinter, qSeal;
  Type surveyNll =
      surveyed<Type>(survey.col(0), surveyCv.col(0), B.col(SURVEY_START), surveyExtra, fixedQ, 2000, qStep, qSummer) +
      surveyed<Type>(survey.col(1), surveyCv.col(1), B.col(SURVEY_MID), surveyExtra, fixedQ, 9999, qStep, qWinter);
  Type sealNll = surveyed<Type>(survey.col(2), surveyCv.col(2), B.col(RECRUITS), sealExtra, -1, 9999, qStep, qSeal);
  Type catchAgesNll = composition(catchAges, caught);
  Type surveyAgesNll = composition(summerAges, summer) + composition(winterAges, winter);
  Type recruitmentNll = (deviation - deviationMean).square().sum() / (2 * sigmaR * sigmaR);

  REPORT(B); REPORT(caught); REPORT(summer); REPORT(winter); REPORT(qSeal);
  REPORT(N); REPORT(M); REPORT(late); REPORT(alpha); REPORT(beta); REPORT(qSummer); REPORT(qWinter);
  REPORT(cpueNll); REPORT(surveyNll); REPORT(sealNll); REPORT(catchAgesNll); REPORT(surveyAgesNll);
  REPORT(recruitmentNll); REPORT(deviation);
  return cpueNll + surveyNll + sealNll + catchAgesNll + surveyAgesNll + recruitmentNll + penalty;
}
