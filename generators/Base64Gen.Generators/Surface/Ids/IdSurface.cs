using Base64Gen.Generators.Model;

namespace Base64Gen.Generators.Surface;

/// <summary>What an id or a type of fixed-size bytes gets.</summary>
internal static class IdSurface
{
    public static TypeSurface Of(CodecSpec codec, TextLayout layout, IdShape id, ValueList<UserMember> users)
    {
        var rules = new IdRules(codec.Target, layout, id);
        var methods = new IdMethods(codec.Target, id, rules.Apply);
        var readers = new UsersReaders(methods, users, codec.Target.Library);
        var comparison = new IdComparison(codec.Target, id);
        var interfaces = new IdInterfaces(methods, id);
        var converters = new IdConverters(methods, id, codec.Target.IsGeneric);
        var description = new IdDescription(codec.Target, id);
        var bytes = new BytesMembers(codec.Target, layout.Bytes);
        Member pattern = TextParts.Pattern(layout, codec.Spec);
        var maxLength = Member.Constant(TypeNames.Int32, "MaxLength", Literals.Number(layout.MaxLength), "The length of the longest text.");
        return new TypeSurface(
            [.. converters.Attributes()],
            [
                .. comparison.Interfaces(),
                .. interfaces.Names(),
                .. converters.Interfaces(),
                .. rules.Interfaces(),
                .. description.Interfaces(),
                .. bytes.Interfaces(),
            ],
            [
                .. bytes.Members(),
                pattern,
                maxLength,
                .. methods.Members(),
                .. readers.Members(),
                .. comparison.Members(),
                .. interfaces.Members(),
                .. converters.Members().Select(readers.Reroute),
                .. rules.Members(),
                .. description.Members(pattern, maxLength),
            ]);
    }
}
