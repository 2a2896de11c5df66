# Simulates portfolios.csv, and writes what actuar's cm() finds in each to results.csv.
# Run in this folder, with actuar 3.3.2:  Rscript make.R
suppressMessages(library(actuar))
PERIODS <- 8

# `sizes` are the risks in each cohort, and `missing` the share of periods that are dropped.
simulate <- function(seed, sizes, cohort_sd = 20, risk_sd = 10, slope_sd = 2, missing = 0) {
  set.seed(seed)
  cohort <- rep(seq_along(sizes), sizes)
  n <- length(cohort)
  weight <- round(rlnorm(n, 4, 1) * matrix(runif(n * PERIODS, 0.5, 1.5), n), 1)
  level <- 200 + rnorm(length(sizes), 0, cohort_sd)[cohort] + rnorm(n, 0, risk_sd)
  trend <- outer(rnorm(n, 3, slope_sd), seq_len(PERIODS))
  ratio <- round(level + trend + rnorm(n * PERIODS) * 80 / sqrt(weight), 2)
  dropped <- matrix(runif(n * PERIODS) < missing, n)
  ratio[dropped] <- weight[dropped] <- NA
  data.frame(cohort, state = seq_len(n), ratio = ratio, weight = weight)
}
without <- function(x, states, periods) {
  x[states, c(paste0("ratio.", periods), paste0("weight.", periods))] <- NA
  x
}
# Moves each cohort, or each risk, to a mean of about `level`.
leveled <- function(x, by, level = 200) {
  ratios <- paste0("ratio.", 1:PERIODS)
  weight <- x[paste0("weight.", 1:PERIODS)]
  mean <- ave(rowSums(x[ratios] * weight), x[[by]], FUN = sum) / ave(rowSums(weight), x[[by]], FUN = sum)
  x[ratios] <- round(x[ratios] - mean + level)
  x
}

portfolios <- list(
  balanced = simulate(1, c(4, 4, 4)),
  unbalanced = simulate(2, c(2, 7, 3, 5), missing = 0.25),
  `two-risks-a-cohort` = simulate(3, rep(2, 6), risk_sd = 3, slope_sd = 0.5, missing = 0.1),
  `lone-risks` = simulate(4, c(1, 5, 1, 3)),
  `skipped-period` = without(simulate(5, c(3, 4)), 1:7, 4),
  `short-risks` = without(without(simulate(6, c(4, 4)), 2, 1:6), 5, c(1:6, 8)),
  `empty-risk` = without(simulate(7, c(3, 4, 3), slope_sd = 5), 5, 1:PERIODS),
  `empty-cohort` = without(simulate(8, c(3, 2, 4), slope_sd = 5), 4:5, 1:PERIODS),
  `alike-cohorts` = leveled(simulate(9, c(3, 3, 4)), "cohort"),
  `alike-in-a-cohort` = leveled(simulate(10, c(3, 3, 3)), "state", rep(c(170, 200, 240), each = 3)),
  `alike-slopes` = simulate(15, c(3, 3, 3), slope_sd = 0),
  `alike-risks` = leveled(simulate(11, c(3, 3)), "state")
)

figures <- function(x) {
  straub <- cm(~state, x, ratios = ratio.1:ratio.8, weights = weight.1:weight.8)
  jewell <- cm(~ cohort + cohort:state, x, ratios = ratio.1:ratio.8, weights = weight.1:weight.8)
  trend <- cm(~state, x, ratios = ratio.1:ratio.8, weights = weight.1:weight.8,
              regformula = ~time, regdata = data.frame(time = 1:PERIODS), adj.intercept = TRUE)
  # actuar rescales time, and this factor restores the slopes' variance to units of one period.
  per_period <- trend$transition[2, 2]^2
  # predict() drops the slope of a risk with one period, so that risk's blended line is extended here.
  ahead <- suppressWarnings(predict(trend, newdata = data.frame(time = PERIODS + 1)))
  for (i in which(rowSums(!is.na(x[paste0("ratio.", 1:PERIODS)])) == 1))
    ahead[i] <- sum(solve(trend$transition, coef(trend$adj.models[[i]])) * c(1, PERIODS + 1))
  list(
    `buhlmann-straub` = list(
      collective_mean = straub$means[[1]], between_variance = straub$unbiased[1],
      within_variance = straub$unbiased[2], credibility = straub$cred, estimate = predict(straub)),
    hierarchical = list(
      collective_mean = jewell$means[[1]], between_group_variance = jewell$unbiased[1],
      between_variance = jewell$unbiased[2], within_variance = jewell$unbiased[3],
      group_credibility = jewell$cred[[1]][x$cohort], group_estimate = predict(jewell)$cohort[x$cohort],
      credibility = jewell$cred[[2]], estimate = predict(jewell)$state),
    regression = list(
      intercept_variance = trend$unbiased[[1]][1, 1], slope_variance = trend$unbiased[[1]][2, 2] / per_period,
      within_variance = trend$unbiased[[2]], intercept_credibility = trend$cred[1, 1, ],
      slope_credibility = trend$cred[2, 2, ], estimate = ahead))
}

results <- NULL
for (portfolio in names(portfolios)) {
  found <- figures(portfolios[[portfolio]])
  for (method in names(found)) for (figure in names(found[[method]])) {
    values <- paste(sprintf("%.14g", found[[method]][[figure]]), collapse = " ")
    results <- rbind(results, data.frame(portfolio, method, figure, values))
  }
}
stacked <- do.call(rbind, Map(cbind, portfolio = names(portfolios), portfolios))
write.csv(stacked, "portfolios.csv", row.names = FALSE, quote = FALSE)
write.csv(results, "results.csv", row.names = FALSE, quote = FALSE)
