using Base64Gen.Generators.Model;
using Base64Gen.Generators.Surface;

namespace Base64Gen.Generators.Emit.Ids;

/// <summary>Writes the file for an id.</summary>
internal static class IdEmitter
{
    public static string Emit(Plan plan, TextFormat format, IdShape id)
    {
        Target target = plan.Codec.Target;
        var file = new TypeWriter(plan);
        var members = new MemberWriter(file, plan.Codec);
        string entry = $"{TypeNames.CompilerServices}.IdText<{file.Alphabet}, {id.ValueType}>";
        var interfaces = new IdInterfaces(members, id, entry);
        file.OpenType([.. IdComparison.Interfaces(target.Self), .. interfaces.Names()], [.. Converters(target, id)]);

        members.Pattern(format);
        members.Constant(TypeNames.Int32, FormatSurface.MaxLength, Literals.Number(format.MaxLength), "The length of the longest text.");
        new IdConversions(members, id, entry).Write();
        IdComparison.Write(members, id);
        interfaces.Write();
        return file.Finish();
    }

    private static IEnumerable<string> Converters(Target target, IdShape id)
    {
        if (id.Gets(IdExtras.TypeConverter))
            yield return $"[global::System.ComponentModel.TypeConverter(typeof({TypeNames.CompilerServices}.IdTypeConverter))]";

        // An attribute cannot name a type parameter.
        string json = target.IsGeneric
            ? $"{TypeNames.CompilerServices}.IdJsonConverterFactory"
            : $"global::Base64Gen.EncodedIdJsonConverter<{target.Self}>";
        if (id.Gets(IdExtras.JsonConverter))
            yield return $"[global::System.Text.Json.Serialization.JsonConverter(typeof({json}))]";
    }
}
