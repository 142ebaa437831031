using DeckTools.Model;

namespace DeckTools.Solver.Support;

/// <summary>Refuses plasticity that is incomplete, contradicts itself or has no physical meaning.</summary>
internal sealed class PlasticityReview(Job job, Material material, Plasticity plasticity, Refusals refusals)
{
    public static void Run(Job job, Material material, Refusals refusals)
    {
        if (material.Plasticity is { } plasticity)
        {
            new PlasticityReview(job, material, plasticity, refusals).Review();
        }
    }

    private void Review()
    {
        if (plasticity.Tables().FirstOrDefault(table => table.IsReadable && table.Rows.Count == 0) is { } empty)
        {
            refusals.Add(
                SolverRules.MissingProperty, empty.Card.Span, $"the {empty.Card} of material {material.Name} has no data");
            return;
        }

        if (material.Elasticity is { ValueCount: > 2 } elasticity)
        {
            refusals.Unsupported(elasticity.Card.Span, "plasticity with an elasticity that is not isotropic");
        }

        if (!(plasticity.StressScale > 0))
        {
            Invalid(plasticity.Card, "a SCALESTRESS that is not positive");
        }

        if (plasticity.HeatFraction < 0)
        {
            Invalid(plasticity.Card, "a negative *INELASTIC HEAT FRACTION");
        }

        ReviewRates();
        foreach (HardeningCurve curve in plasticity.Curves)
        {
            ReviewCurve(curve.Table);
        }

        ReviewJohnsonCook();
        ReviewRateDependence();
        ReviewRows(plasticity.AnnealTemperature, _ => true, "");
    }

    private void ReviewRates()
    {
        HashSet<double> rates = plasticity.JohnsonCook is null ? [] : [.. plasticity.Curves.Select(curve => curve.Rate)];
        foreach ((double rate, PropertyTable table) in plasticity.Curves)
        {
            if (rate < 0 || !rates.Add(rate))
            {
                Invalid(table.Card, rate < 0 ? "a negative RATE" : "two *PLASTIC for one strain rate");
            }
            else if (rate > 0 && plasticity.RateDependence is not null)
            {
                Invalid(table.Card, "both *PLASTIC, RATE and *RATE DEPENDENT", "give the effect of the rate in one way");
            }
        }
    }

    private void ReviewCurve(PropertyTable table)
    {
        ReviewRows(
            table,
            row => row[1] > 0 ? row[0] >= 0 : row[0] > 0 && row[1] == 0,
            "needs a positive yield stress, then a plastic strain that is not negative");
        TableRow? late = table.Rows.GroupBy(row => string.Join(' ', row.Cells.Skip(2).Select(cell => cell.Value)))
            .Select(curve => curve.MinBy(row => row[1])!).FirstOrDefault(first => first[1] > 0);
        if (late is not null && job.Dialect != Dialect.CalculiX)
        {
            refusals.Add(
                SolverRules.InvalidProperty,
                late.Span,
                $"this hardening curve of material {material.Name} starts at a plastic strain of {late[1]:G6}, and not at 0",
                "the columns are yield stress, plastic strain and temperature; take the elastic part off a total strain");
        }
    }

    private void ReviewJohnsonCook()
    {
        ReviewRows(
            plasticity.JohnsonCook,
            row => row[0] > 0 && row[1] >= 0 && row[2] >= 0 && row[3] >= 0 && (row[3] == 0 || row[4] > row[5]),
            "needs a positive A; B, n and m that are not negative; and a melting temperature above the transition temperature");
        RefuseSecondRow(plasticity.JohnsonCook);
    }

    private void ReviewRateDependence()
    {
        switch (plasticity.RateDependence)
        {
            case (RateLaw.PowerLaw, var table):
                ReviewRows(table, row => row[0] > 0 && row[1] > 0, "needs a positive multiplier and a positive exponent");
                break;
            case (RateLaw.YieldRatio, var table):
                ReviewRows(table, row => row[0] > 0 && row[1] >= 0, "needs a positive ratio, then a rate that is not negative");
                break;
            case (RateLaw.JohnsonCook, var table):
                ReviewRows(
                    table, row => row[0] >= 0 && row[1] > 0, "needs a C that is not negative, and a positive reference rate");
                RefuseSecondRow(table);
                break;
        }
    }

    private void RefuseSecondRow(PropertyTable? table)
    {
        if (table is { Rows: [_, var second, ..] })
        {
            refusals.Add(SolverRules.InvalidProperty, second.Span, $"the Johnson-Cook form of {table.Card} takes one data line");
        }
    }

    private void ReviewRows(PropertyTable? table, Func<TableRow, bool> isValid, string need)
    {
        if (table is not null)
        {
            PropertyReview.ReviewRows(table, isValid, $"the {table.Card} of material {material.Name} {need}", refusals);
        }
    }

    private void Invalid(Card card, string fault, string? help = null) =>
        refusals.Add(SolverRules.InvalidProperty, card.Span, $"material {material.Name} has {fault}", help);
}
