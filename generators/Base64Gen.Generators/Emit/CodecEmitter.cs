using Base64Gen.Generators.Model;
using Base64Gen.Generators.Surface;

namespace Base64Gen.Generators.Emit;

/// <summary>Writes the file for a codec: its object, its forwarders and its constants.</summary>
internal static class CodecEmitter
{
    private const string Kernel = "global::Base64Gen.CompilerServices.Kernel";

    public static string Emit(Plan plan)
    {
        CodecSpec codec = plan.Codec;
        var file = new TypeWriter(plan);
        file.OpenType(codec.Target.ImplementsICodec ? [TypeNames.ICodec] : []);

        file.Summary("This codec as an object, which also has streams.");
        file.Member($"public static {TypeNames.Codec} {CodecSurface.Instance} => {Kernel}<{file.Alphabet}>.Instance;");
        foreach (Forwarder forwarder in CodecSurface.Methods(codec.Spec.HasExactLength))
        {
            if (!codec.LeftOut.Contains(forwarder.Method.Key))
                file.Method("public static", forwarder.Method, Body(forwarder, file.Alphabet));
        }

        return file.Finish();
    }

    private static string Body(Forwarder forwarder, string alphabet)
    {
        string entry = forwarder.Entry switch
        {
            Entry.Chars => $"{Kernel}<{alphabet}, char>",
            Entry.Utf8 => $"{Kernel}<{alphabet}, byte>",
            _ => $"{Kernel}<{alphabet}>",
        };

        List<string> arguments = [.. forwarder.Method.Parameters.Select(Argument)];
        if (forwarder.DiscardsLastOut)
            arguments.Add("out int _");

        string call = $"{entry}.{forwarder.Callee}({string.Join(", ", arguments)})";
        return Expressions.FalseForNull(call, forwarder.Method.Parameters[0]);
    }

    /// <summary>The library takes encoded text as a span, and a string to encode as it is.</summary>
    private static string Argument(Parameter parameter)
    {
        bool isEncodedString = parameter.Type == TypeNames.String && parameter.Name == CommonParts.Text.Name;
        return isEncodedString ? Expressions.AsSpan(parameter) : Expressions.Pass(parameter);
    }
}
