using System.Text.RegularExpressions;
using Base64Gen.Generators.Model;

namespace Base64Gen.Generators.Emit;

/// <summary>Writes the file for one type, in C# 7.3.</summary>
internal static class CodecEmitter
{
    private const string Kernel = "global::Base64Gen.CompilerServices.Kernel<";

    /// <summary>A user's own <c>System</c> or <c>Base64Gen</c> must not capture the names that we write.</summary>
    private static readonly Regex FullName = new(@"\b(?=System\.|Base64Gen\.)", RegexOptions.CultureInvariant);

    public static string Emit(Plan plan)
    {
        Target target = plan.Codec.Target;
        var code = new CodeWriter();
        HeaderEmitter.Emit(code, plan);
        if (target.HasNullableAnnotations)
            code.Line("#nullable enable");
        code.Line("#pragma warning disable CS0108, CS0114 // These members hide any that the type inherits, as from another codec.");
        code.Line("#pragma warning disable CS3001, CS3002, CS3003 // Some of them, such as those for ulong, are not CLS-compliant.");

        // Inside a generic type the struct would be generic too, and the JIT would share one slow copy of the kernels.
        string constants = Members.Constants;
        if (target.IsGeneric)
        {
            string name = Members.Constants + FileNames.UniqueName(target);
            constants = "global::Base64Gen.Generated." + name;
            code.Line("#pragma warning disable CS0436 // An assembly whose internals we see may declare the same type.");
            code.Line();
            code.Open("namespace Base64Gen.Generated");
            ConstantsEmitter.Emit(code, plan, "internal", name);
            code.Close();
        }

        code.Line();
        if (target.Namespace.Length > 0)
            code.Open("namespace " + target.Namespace);
        for (int i = 0; i < target.Types.Count; i++)
            code.Open(Header(target.Types[i]) + (i == target.Types.Count - 1 && target.ImplementsICodec ? " : global::Base64Gen.ICodec" : ""));

        code.Line("/// <summary>This codec as an object, which also has streams.</summary>");
        code.Line($"public static global::Base64Gen.Codec {Members.Instance} => {Kernel}{constants}>.Instance;");
        foreach (Member member in Members.For(plan.Codec.Spec.HasExactLength))
            EmitMethod(code, member, constants, target.HasNullableAnnotations);

        if (!target.IsGeneric)
        {
            code.Line();
            ConstantsEmitter.Emit(code, plan, "private", constants);
        }

        while (code.Depth > 0)
            code.Close();
        return code.ToString();
    }

    private static string Header(TypeHeader type) =>
        $"partial {type.Keyword} {type.Name}" + (type.TypeParameters.Count == 0 ? "" : $"<{string.Join(", ", type.TypeParameters)}>");

    private static void EmitMethod(CodeWriter code, Member member, string constants, bool hasNullableAnnotations)
    {
        IEnumerable<string> parameters = member.Parameters.Select(parameter =>
            $"{(hasNullableAnnotations ? parameter.Type : parameter.Type.TrimEnd('?'))} {parameter.Name}{(parameter.Default is null ? "" : " = " + parameter.Default)}");
        code.Line();
        code.Line($"/// <summary>{member.Summary}</summary>");
        code.Line(Qualify($"public static {member.Returns} {member.Name}({string.Join(", ", parameters)}) =>"));
        code.Line($"    {Qualify(member.Body).Replace("Kernel<A", Kernel + constants)};");
    }

    private static string Qualify(string code) => FullName.Replace(code, "global::");
}
