using Base64Gen.Generators.Model;
using Base64Gen.Generators.Surface;

namespace Base64Gen.Generators.Validation;

/// <summary>Settles a declaration's options and checks them. Presets and custom symbols take the same path.</summary>
internal static class Validator
{
    public static Verdict Validate(Declaration declaration)
    {
        var arguments = new Arguments(declaration);
        Spec? spec = Settle(arguments, out Problem[] optionErrors);
        Method[] methods = [.. CodecSurface.Methods(spec is { HasExactLength: true }).Select(forwarder => forwarder.Method)];

        Problem[] errors = [.. declaration.TypeProblems, .. MemberChecks.FindClashes(declaration.Members, methods), .. optionErrors];
        Problem[] warnings = spec is null ? [] : [.. SlipChecks.Check(spec, arguments)];
        CodecSpec? codec = null;
        if (spec is not null && errors.Length == 0)
            codec = new CodecSpec(declaration.Target, spec, new(MemberChecks.FindLeftOut(declaration.Members, methods)));
        return new Verdict(codec, new([.. errors, .. warnings]));
    }

    /// <summary>Each round of checks relies on the ones before it, so only the first that finds something is reported.</summary>
    private static Spec? Settle(Arguments arguments, out Problem[] errors)
    {
        errors = [.. ValueChecks.Check(arguments)];
        if (errors.Length > 0)
            return null;

        Spec spec = SpecBuilder.Build(arguments);
        errors = [.. OptionChecks.CheckPacking(spec, arguments), .. RoleChecks.CheckRanges(spec, arguments)];
        if (errors.Length > 0)
            return spec;

        spec = SpecBuilder.WithoutInapplicable(spec);
        errors = [.. OptionChecks.CheckLines(spec, arguments), .. RoleChecks.CheckRoles(spec, arguments)];
        return spec;
    }
}
