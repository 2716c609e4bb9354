using Base64Gen.Generators.Model;
using Base64Gen.Generators.Surface;

namespace Base64Gen.Generators.Validation;

/// <summary>Settles a declaration's options and members, and checks them. Presets and custom symbols take the same path.</summary>
/// <remarks>Each round of checks relies on the ones before it, so only the first round that finds something is reported.</remarks>
internal static class Validator
{
    public static Verdict Validate(Declaration declaration)
    {
        var arguments = new Arguments(declaration);
        Spec? spec = Settle(arguments, declaration, out Problem[] optionErrors);
        Problem[] warnings = spec is null ? [] : [.. TypoChecks.Check(spec, arguments)];
        if (spec is null || optionErrors.Length > 0)
            return new Verdict(Codec: null, [.. declaration.TypeProblems, .. optionErrors, .. warnings]);

        var codec = new CodecSpec(declaration.Target, spec);
        if (declaration.Layout is { } layout)
            codec = LayoutBuilder.Apply(codec, layout.Id, arguments);

        TypeSurface surface = SurfaceOf(codec, declaration.Members);
        var members = new MemberChecks(declaration.Members, surface.Members);
        IEnumerable<Problem> hooks = IdOptionChecks.Errors(codec.Layout, arguments, declaration.Members);
        IEnumerable<Problem> ofBytes = BytesChecks.Errors(codec.Layout, arguments, declaration.Members);
        Problem[] errors = [.. declaration.TypeProblems, .. members.Clashes(), .. hooks, .. ofBytes];
        codec = codec with { Surface = surface with { Members = members.Remaining() } };
        warnings = [.. warnings, .. IdOptionChecks.Warnings(codec.Layout, arguments)];
        return new Verdict(errors.Length == 0 ? codec : null, [.. errors, .. warnings]);
    }

    private static TypeSurface SurfaceOf(CodecSpec codec, ValueList<UserMember> users) => codec.Layout switch
    {
        null => CodecSurface.Of(codec),
        { Id: { } id } layout => IdSurface.Of(codec, layout, id, users),
        { } layout => CodeSurface.Of(codec, layout),
    };

    private static Spec? Settle(Arguments arguments, Declaration declaration, out Problem[] errors)
    {
        LayoutDeclaration? layout = declaration.Layout;
        errors = [.. ValueChecks.Check(arguments, declaration.Target.Library)];
        if (errors.Length == 0 && layout is not null)
            errors = [.. LayoutChecks.Check(layout.Id, arguments)];
        if (errors.Length > 0)
            return null;

        Spec spec = SpecBuilder.Build(arguments);
        if (layout is not null)
            spec = LayoutBuilder.WithoutPaddingOrLines(spec, layout.Id);
        if (LayoutBuilder.HasLowFirstDigits(layout?.Id, arguments))
            spec = spec with { LowFirst = false };
        errors = [.. OptionChecks.CheckPacking(spec, arguments), .. RoleChecks.CheckRanges(spec, arguments)];
        if (errors.Length > 0)
            return spec;

        spec = SpecBuilder.WithoutInapplicable(spec);
        errors =
        [
            .. OptionChecks.CheckLines(spec, arguments),
            .. RoleChecks.CheckRoles(spec, arguments),
            .. SchemeChecks.Check(spec, arguments),
        ];
        return spec;
    }
}
