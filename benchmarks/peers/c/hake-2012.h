// The base fit of operating-models/namibian-hake/model.yaml at the start of 2012.
enum { AGES = 9 };
static const double NUMBERS[AGES] = {11.7762185, 2.28038589, 1.28469734, 0.60263717, 0.364900724, 0.15785545, 0.0901774228, 0.035549763, 0.0267566992};
static const double MORTALITY[AGES] = {1.424, 0.712, 0.57, 0.5, 0.456, 0.424, 0.4, 0.381, 0.365};
static const double SELECTIVITY[AGES] = {0, 0.0109050951, 0.0688280099, 0.331345408, 0.768635182, 0.957030621, 0.993347413, 0.999002043, 0.999851017};
static const double FECUNDITY[AGES] = {0, 12.22, 79.2, 234.78, 457.92, 736.56, 1075, 1465, 1911};
static const double START_WEIGHT[AGES] = {9, 47, 132, 273, 477, 744, 1075, 1465, 1911};
static const double MID_WEIGHT[AGES] = {23, 83, 195, 367, 603, 902, 1263, 1681, 2152};
static const double PAST_REPLACEMENT_YIELD[4] = {177.974276, 169.550259, 163.441691, 163.757641};
static const double K = 5072.31449, ALPHA = 51.3777208, BETA = 2537.6641;
static const double B_MSY = 2092.69598, F_MSY = 0.213734811, TOTAL_1990 = 789.233547;
static const double LAST_TAC = 180, LAST_CATCH = 154;
