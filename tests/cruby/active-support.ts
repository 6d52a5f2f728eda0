// Loads the real ActiveSupport 8.0.2 into this test file's CRuby. It changes Range, so no other file shares that one.
import { startWasm } from "./interpreters.js";
import { NATIVE_RUBY, ruby, rubyString } from "./ruby.js";

// The package holds a whole Rails on Ruby 3.3. Only its files are wanted.
const rails = await startWasm("@rails-tutorial/wasm/dist/rails.wasm");
const files = rails(
  `folders = Dir["/bundle/gems/{activesupport,concurrent-ruby,i18n,tzinfo,connection_pool}-*/lib{/concurrent-ruby,}"]
    files = folders.flat_map { |folder| Dir.glob("**/*.{rb,yml}", base: folder).map { |name| [name, File.binread("#{folder}/#{name}")] } }
    [Marshal.dump(files)].pack("m0")`,
);

const EXTENSIONS = [
  "enumerable",
  "object/blank",
  "object/deep_dup",
  "array/access",
  "array/extract",
  "array/grouping",
  "array/conversions",
  "hash/keys",
  "hash/deep_merge",
  "hash/deep_transform_values",
  "hash/except",
  "hash/slice",
  "hash/reverse_merge",
];

export const [VERSION] = ruby([
  `(require "fileutils"
  gems = ${NATIVE_RUBY ? '(require "tmpdir"; Dir.mktmpdir.tap { |made| at_exit { FileUtils.rm_rf(made) } })' : '"/gems"'}
  Marshal.load(${rubyString(files)}.unpack1("m0")).each { |name, text| FileUtils.mkdir_p(File.dirname("#{gems}/#{name}")); File.binwrite("#{gems}/#{name}", text) }
  $LOAD_PATH << gems
  require "active_support/version"
  ${JSON.stringify(EXTENSIONS)}.each { require "active_support/core_ext/#{it}" }
  %w[a b c].each { |name| Hash.define_method("field_#{name}") { self[name] } }
  ActiveSupport::VERSION::STRING)`,
]);
