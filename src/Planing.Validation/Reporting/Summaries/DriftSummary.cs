using Planing.Validation.Drift;
using Planing.Validation.Reporting.Pages;

namespace Planing.Validation.Reporting.Summaries;

internal sealed class DriftSummary(DriftFindings result) : ISummary
{
    public void Write(PlainText text)
    {
        text.Lines(result.Headline);
        if (!result.Drifted)
        {
            return;
        }

        text.Table(DriftPage.ChangeHeaders, DriftPage.Changes(result)).Lines($"\n{result.AccuracyHeadline}");
        if (result.Accuracy.Count > 0)
        {
            text.Table(DriftPage.AccuracyHeaders, DriftPage.Accuracy(result));
        }

        if (DriftPage.Omitted(result) != "")
        {
            text.Lines().Lines(DriftPage.Omitted(result));
        }

        if (result.Changes.Any(change => change.Kind == ChangeKind.BudgetExceeded))
        {
            text.Lines().Lines("A new baseline does not change a budget. To allow a larger error, edit the file of budgets.");
        }
    }

    public object Json() =>
        new
        {
            drift = result.Drifted,
            tolerance = result.Tolerance,
            compared = result.Compared,
            budgets = result.Budgets,
            changes = result.Changes.Select(change => new
            {
                kind = change.Kind,
                subject = change.Subject,
                column = change.Column,
                n = change.Count,
                where = change.Where,
                before = change.Before,
                after = change.After,
                relative = change.Relative,
            }),
            accuracy = result.Accuracy.Select(change => new
            {
                dataset = change.Dataset,
                status = change.Status,
                quantity = change.Quantity,
                model = change.Model,
                rms_before = change.Before,
                rms = change.After,
                direction = change.Direction,
            }),
        };
}
