using OutriggerFE.Buildings.Drawn;
using OutriggerFE.Files.Imports.Etabs;
using OutriggerFE.Files.Imports.Sap;
using OutriggerFE.Files.Text;

namespace OutriggerFE.Files.Imports;

/// <summary>Reads the text file of another program's model.</summary>
internal static class ImportFile
{
    /// <param name="bytes">The whole file.</param>
    /// <param name="path">For messages.</param>
    /// <param name="options">The user's choices.</param>
    /// <exception cref="InputException">The file is at fault, or holds something that is not modelled.</exception>
    public static DrawnModel Parse(ReadOnlySpan<byte> bytes, string path, ImportOptions options)
    {
        var model = ParseWithMissingSections(bytes, path, options);
        return model.MissingSections.Count == 0 ? model : throw new InputException([.. model.MissingSections.Values]);
    }

    /// <summary>Reads a model, and lists its sections with no properties in place of refusing them.</summary>
    public static DrawnModel ParseWithMissingSections(ReadOnlySpan<byte> bytes, string path, ImportOptions options)
    {
        if (Path.GetExtension(path).ToUpperInvariant() is ".EDB" or ".SDB")
        {
            throw new InputException(
                "this is the program's own file; export the model as text, .e2k or .s2k",
                file: path
            );
        }

        var text = Decoding.Decode(WithoutZerosInLog(bytes), path).Text;
        var isSap = SapText.Matches(text) || Path.GetExtension(path).ToUpperInvariant() is ".S2K" or ".$2K";
        return isSap ? SapReader.Read(text, path, options.Sections) : EtabsReader.Read(text, path, options);
    }

    // ETABS may write zero bytes in the log that ends its file, and those would mark the file as not text.
    private static ReadOnlySpan<byte> WithoutZerosInLog(ReadOnlySpan<byte> bytes)
    {
        var log = bytes.IndexOf("STARTCOMMENTS"u8);
        if (log < 0 || !bytes[log..].Contains((byte)0))
        {
            return bytes;
        }

        var copy = bytes.ToArray();
        copy.AsSpan(log).Replace((byte)0, (byte)' ');
        return copy;
    }
}
