"""Run the suites: DuckDB aggregates each table, and Great Expectations judges the small frame that results."""

from pathlib import Path

import great_expectations as gx
from duckdb import DuckDBPyConnection
from great_expectations.data_context.types.base import ProgressBarsConfig
from great_expectations.expectations.core.expect_column_values_to_be_between import ExpectColumnValuesToBeBetween
from great_expectations.expectations.metadata_types import FailureSeverity

from coorte.errors import CoorteError
from coorte.quality.checks import Check
from coorte.quality.data_docs import write_data_docs
from coorte.quality.suites import SUITES
from coorte.quality.tables import create_tables, record


def check_quality(connection: DuckDBPyConnection, docs: Path) -> None:
    """Write marts.fct_quality_results and marts.fct_quality_findings, and Data Docs into `docs`."""
    context = gx.get_context(mode="ephemeral")
    context.variables.analytics_enabled = False
    context.variables.progress_bars = ProgressBarsConfig(globally=False)
    source = context.data_sources.add_pandas("marts")
    create_tables(connection)

    validations = []
    for suite in SUITES:
        frame = connection.sql(suite.query()).to_arrow_table().to_pandas()
        definition = source.add_dataframe_asset(suite.name).add_batch_definition_whole_dataframe(suite.table)
        validation = definition.get_batch({"dataframe": frame}).validate(
            gx.ExpectationSuite(suite.name, expectations=[_expectation(check) for check in suite.checks]),
            result_format={"result_format": "COMPLETE", "return_unexpected_index_query": False},
        )
        results = {
            result.expectation_config.kwargs["column"]: result
            for result in validation.results
            if result.expectation_config
        }
        for check in suite.checks:
            result = results[check.name]
            if "unexpected_count" not in result.result:
                raise CoorteError(f"the quality check {check.name} could not run: {result.exception_info}")
            # The warehouse gets every finding; Data Docs show Great Expectations' sample of them.
            flagged = frame.loc[result.result.pop("unexpected_index_list", [])]
            result.result.pop("unexpected_list", None)
            record(connection, suite, check, checked=int(frame[check.name].count()), flagged=flagged)
        validations.append(validation)
    write_data_docs(connection, validations, docs)


def _expectation(check: Check) -> ExpectColumnValuesToBeBetween:
    return ExpectColumnValuesToBeBetween(
        column=check.name,
        min_value=check.low,
        max_value=check.high,
        severity=FailureSeverity.CRITICAL if check.severity == "error" else FailureSeverity.WARNING,
        description=f"{check.description}. {check.reason}",
    )
