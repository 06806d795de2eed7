using OutriggerFE.Analyses;
using OutriggerFE.Buildings;
using OutriggerFE.Placement;
using OutriggerFE.Slabs;
using OutriggerFE.Studies;

namespace OutriggerFE;

/// <summary>The optimum by some methods as one or two parameters vary.</summary>
public sealed class StudyResult
{
    internal StudyResult(Study study, StudyRow[] rows, string[] gaps)
    {
        Study = study;
        Rows = rows;
        Gaps = gaps;
    }

    /// <summary>Case by case, with the last parameter changing fastest; then method by method.</summary>
    public IReadOnlyList<StudyRow> Rows { get; }

    /// <summary>Why a method is missing from some cases.</summary>
    public IReadOnlyList<string> Gaps { get; }

    internal Study Study { get; }

    /// <summary>On the case that the verdict judges, or else on the first.</summary>
    internal Remarks Remarks { get; init; } = Remarks.None;

    /// <summary>Null without limits.</summary>
    internal StudyVerdict? Verdict { get; init; }

    /// <summary>The label of each method and mesh that has a row.</summary>
    internal string[] MethodHeadings => [.. Rows.Select(row => row.Run.Heading).Distinct()];
}

/// <summary>One method's optimum in one case of a study.</summary>
public sealed class StudyRow
{
    internal StudyRow(StudyCase studyCase, double[] values, MethodRun run, Optimum best)
    {
        Case = studyCase;
        Values = values;
        Run = run;
        Best = best;
    }

    /// <summary>The value of each parameter.</summary>
    public IReadOnlyList<double> Values { get; }

    /// <summary>The building with those values.</summary>
    public Building Building => Case.Building;

    /// <summary>The method's name.</summary>
    public string Method => Run.Name;

    /// <summary>Its best placement for one criterion under one load.</summary>
    public OptimumResult Optimum => new(Building, Best);

    internal StudyCase Case { get; }

    internal MethodRun Run { get; }

    internal Optimum Best { get; }

    /// <summary>Null unless the method solves a 3D model with slabs.</summary>
    internal SlabEffect? SlabEffect { get; init; }

    /// <summary>With limits, for the study's first goal.</summary>
    internal Verdict? Verdict { get; init; }
}
