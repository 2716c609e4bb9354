using Base64Gen.Generators.Model;
using Base64Gen.Generators.Surface;

namespace Base64Gen.Generators.Emit.Ids;

/// <summary>Writes the file for an id.</summary>
internal static class IdEmitter
{
    public static string Emit(Plan plan, TextLayout layout, IdShape id)
    {
        Target target = plan.Codec.Target;
        var file = new TypeWriter(plan);
        var members = new MemberWriter(file, plan.Codec);
        string entry = $"{TypeNames.CompilerServices}.IdText<{file.Alphabet}, {id.ValueType}>";
        var interfaces = new IdInterfaces(members, id, entry);
        var converters = new IdConverters(members, id, entry, target.IsGeneric);
        string[] bases = [.. IdComparison.Interfaces(target.Self), .. interfaces.Names(), .. converters.Interfaces()];
        file.OpenType(bases, [.. converters.Attributes()]);

        members.Pattern(layout);
        members.Constant(TypeNames.Int32, IdSurface.MaxLength, Literals.Number(layout.MaxLength), "The length of the longest text.");
        new IdMethods(members, id, entry).Write();
        IdComparison.Write(members, id);
        interfaces.Write();
        converters.Write();
        return file.Finish();
    }
}
