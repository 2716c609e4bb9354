using Base64Gen.Generators.Model;
using Base64Gen.Generators.Surface;

namespace Base64Gen.Generators.Validation;

/// <summary>Settles a declaration's options and checks them. Presets and custom symbols take the same path.</summary>
/// <remarks>Each round of checks relies on the ones before it, so only the first that finds something is reported.</remarks>
internal static class Validator
{
    public static Verdict Validate(Declaration declaration)
    {
        var arguments = new Arguments(declaration);
        Spec? spec = Settle(arguments, declaration.Purpose, out Problem[] optionErrors);
        MemberVerdict members = CheckMembers(declaration, spec);

        Problem[] errors = [.. declaration.TypeProblems, .. members.Clashes, .. optionErrors];
        Problem[] warnings = spec is null ? [] : [.. SlipChecks.Check(spec, arguments)];
        if (spec is null || errors.Length > 0)
            return new Verdict(Codec: null, new([.. errors, .. warnings]));

        var codec = new CodecSpec(declaration.Target, spec, new(members.LeftOut));
        if (declaration.Purpose is { } purpose)
            codec = LayoutBuilder.Apply(codec, purpose.Id, arguments);
        return new Verdict(codec, new(warnings));
    }

    private static MemberVerdict CheckMembers(Declaration declaration, Spec? spec)
    {
        if (declaration.Purpose is { } purpose)
            return MemberChecks.Check(declaration.Members, IdSurface.Of(purpose.Id));

        IEnumerable<Forwarder> forwarders = CodecSurface.Methods(spec is { HasExactLength: true });
        return MemberChecks.Check(declaration.Members, [.. forwarders.Select(forwarder => forwarder.Method)]);
    }

    private static Spec? Settle(Arguments arguments, Purpose? purpose, out Problem[] errors)
    {
        errors = [.. ValueChecks.Check(arguments)];
        if (errors.Length == 0 && purpose is not null)
            errors = [.. LayoutChecks.Check(purpose.Id, arguments)];
        if (errors.Length > 0)
            return null;

        Spec spec = SpecBuilder.Build(arguments);
        if (purpose is not null)
            spec = LayoutBuilder.WithoutPaddingOrLines(spec);
        errors = [.. OptionChecks.CheckPacking(spec, arguments), .. RoleChecks.CheckRanges(spec, arguments)];
        if (errors.Length > 0)
            return spec;

        spec = SpecBuilder.WithoutInapplicable(spec);
        errors = [.. OptionChecks.CheckLines(spec, arguments), .. RoleChecks.CheckRoles(spec, arguments)];
        return spec;
    }
}
