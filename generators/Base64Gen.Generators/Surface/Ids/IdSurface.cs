using Base64Gen.Generators.Model;

namespace Base64Gen.Generators.Surface;

/// <summary>What an id gets.</summary>
internal static class IdSurface
{
    public static TypeSurface Of(CodecSpec codec, TextLayout layout, IdShape id)
    {
        var methods = new IdMethods(codec.Target, id);
        var comparison = new IdComparison(codec.Target.Self, id);
        var interfaces = new IdInterfaces(methods, id);
        var converters = new IdConverters(methods, id, codec.Target.IsGeneric);
        return new TypeSurface(
            [.. converters.Attributes()],
            [.. comparison.Interfaces(), .. interfaces.Names(), .. converters.Interfaces()],
            [
                TextParts.Pattern(layout, codec.Spec),
                Member.Constant(TypeNames.Int32, "MaxLength", Literals.Number(layout.MaxLength), "The length of the longest text."),
                .. methods.Members(),
                .. comparison.Members(),
                .. interfaces.Members(),
                .. converters.Members(),
            ]);
    }
}
