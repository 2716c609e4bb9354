using Base64Gen.Generators.Model;

namespace Base64Gen.Generators.Validation;

/// <summary>Settles a declaration's options and checks them. Presets and custom symbols take the same path.</summary>
internal static class Validator
{
    /// <summary>Each round of checks relies on the ones before it, so only the first that finds something is reported.</summary>
    public static Verdict Validate(Declaration declaration)
    {
        var arguments = new Arguments(declaration);
        Problem[] problems = [.. ValueChecks.Check(arguments)];
        Spec? spec = problems.Length == 0 ? SpecBuilder.Build(arguments) : null;
        if (spec is not null)
        {
            problems = [.. OptionChecks.CheckPacking(spec, arguments), .. RoleChecks.CheckRanges(spec, arguments)];
            if (problems.Length == 0)
            {
                spec = SpecBuilder.WithoutInapplicable(spec);
                problems = [.. OptionChecks.CheckLines(spec, arguments), .. RoleChecks.CheckRoles(spec, arguments)];
            }
        }

        problems = [.. declaration.TypeProblems, .. CheckClashes(declaration, spec), .. problems];
        return new Verdict(spec is not null && problems.Length == 0 ? new CodecSpec(declaration.Target, spec) : null, new(problems));
    }

    private static IEnumerable<Problem> CheckClashes(Declaration declaration, Spec? spec) => declaration.Clashes
        .Where(clash => clash.Name != Members.ExactLength || spec is { HasExactLength: true })
        .Select(clash => Problem.At(clash.Place, ProblemKind.MemberClash, $"'{clash.Name}' clashes with the generated member of that name; rename it"));
}
