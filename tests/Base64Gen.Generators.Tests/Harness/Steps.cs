namespace Base64Gen.Generators.Tests.Harness;

/// <summary>Counts the work that a run did not take from the cache.</summary>
internal static class Steps
{
    public static int Changed(GeneratorRunResult run, string stage) => CountChanged(run.TrackedSteps.GetValueOrDefault(stage, []));

    public static int Emitted(GeneratorRunResult run) => CountChanged(run.TrackedOutputSteps.Values.SelectMany(steps => steps));

    private static int CountChanged(IEnumerable<IncrementalGeneratorRunStep> steps) =>
        steps.SelectMany(step => step.Outputs).Count(output => output.Reason is IncrementalStepRunReason.New or IncrementalStepRunReason.Modified);
}
