using OutriggerFE.Earthquakes;
using OutriggerFE.Validation.Claims;

namespace OutriggerFE.Validation;

/// <summary>Recomputes claims, each by the code that its id names.</summary>
internal static class Audit
{
    private static readonly Dictionary<string, Func<Outcome>> Recomputations = new(
        [
            .. TheoryClaims.All,
            .. SalajeghehClaims.All,
            .. KamgarClaims.All,
            .. FallahiClaims.All,
            .. MohammadnejadClaims.All,
            .. MirtalaeiClaims.All,
            .. MirtalaeiTable.All,
            .. BenchmarkClaims.All,
            .. SolverClaims.All,
            .. DesignClaims.All,
        ]
    );

    private static readonly Dictionary<string, Func<GroundMotion, Outcome>> WithElCentro = new()
    {
        ["mohammadnejad-el-centro"] = MohammadnejadClaims.ElCentro,
        ["chopra"] = BenchmarkClaims.Chopra,
    };

    public static IEnumerable<string> Ids => Recomputations.Keys.Concat(WithElCentro.Keys);

    public static Finding[] Run(
        IReadOnlyList<Claim> claims,
        IReadOnlyDictionary<string, Recorded> recorded,
        GroundMotion? elCentro,
        IProgress<double>? progress = null
    )
    {
        Finding[] Findings(Claim[] rows)
        {
            var outcome = Recompute(rows[0], elCentro);
            Finding Row(Claim row, int i) =>
                new(row, outcome?.Part(i, rows.Length), recorded.GetValueOrDefault(row.Key));

            return [.. rows.Select(Row)];
        }

        Claim[][] tables = [.. claims.GroupBy(claim => claim.Id).Select(rows => rows.ToArray())];
        return [.. progress.Map(tables, Findings).SelectMany(findings => findings)];
    }

    private static Outcome? Recompute(Claim claim, GroundMotion? elCentro)
    {
        if (Recomputations.TryGetValue(claim.Id, out var recompute))
        {
            return recompute();
        }

        if (WithElCentro.TryGetValue(claim.Id, out var withRecord))
        {
            return elCentro is null ? null : withRecord(elCentro);
        }

        if (claim.Missing is null)
        {
            throw new InputException($"nothing recomputes '{claim.Id}'. Use a known id, or say what is missing.", "id");
        }

        return Outcome.None;
    }
}
