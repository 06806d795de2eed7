using OutriggerFE.Methods;

namespace OutriggerFE.Analyses;

/// <summary>Roughly what a job will take, known before it starts. Good to a factor of two or three.</summary>
internal sealed record Workload(double Seconds, double Bytes)
{
    /// <summary>For so many placements, on the threads that are allowed.</summary>
    public static Workload Of(Solver solver, Request request, double placements)
    {
        var atOnce = (int)Math.Clamp(placements, 1, Workers.Count);
        var seconds = solver.SetUpSeconds(request) + placements * solver.Seconds(request) / atOnce;
        return new(seconds, solver.Bytes(request, atOnce));
    }

    /// <summary>Of jobs that run in turn.</summary>
    public static Workload Sum(params IEnumerable<Workload> jobs) =>
        jobs.Aggregate(
            new Workload(0, 0),
            (sum, job) => new(sum.Seconds + job.Seconds, Math.Max(sum.Bytes, job.Bytes))
        );
}
